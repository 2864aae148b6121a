//go:build go1.26

package main

import (
	"go/ast"
	"go/token"
)

// setEnd records where a literal ends, which its value does not tell if it is a raw
// string that has lost carriage returns.
func setEnd(literal *ast.BasicLit, end token.Pos) { literal.ValueEnd = end }
