//go:build !go1.26

package main

import (
	"go/ast"
	"go/token"
)

// setEnd does nothing: before Go 1.26 a literal has no field for its end.
func setEnd(*ast.BasicLit, token.Pos) {}
