package main

import (
	"fmt"
	"go/ast"
	"go/token"
	"io"
)

// printOutline prints a line for the package and for each top-level name.
func printOutline(w io.Writer, fset *token.FileSet, file *ast.File) {
	entry := func(at ast.Node, keyword token.Token, name string) {
		position := fset.Position(at.Pos())
		fmt.Fprintf(w, "%s:%d: %s %s\n", position.Filename, position.Line, keyword, name)
	}
	entry(file, token.PACKAGE, file.Name.Name)
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			entry(decl, token.FUNC, receiverPrefix(decl)+decl.Name.Name)
		case *ast.GenDecl:
			for _, spec := range decl.Specs {
				switch spec := spec.(type) {
				case *ast.ImportSpec:
					entry(spec, decl.Tok, spec.Path.Value)
				case *ast.TypeSpec:
					entry(spec, decl.Tok, spec.Name.Name)
				case *ast.ValueSpec:
					for _, name := range spec.Names {
						entry(name, decl.Tok, name.Name)
					}
				}
			}
		}
	}
}

// receiverPrefix returns "T." for a method of T, *T or T[P], and "" for a function.
func receiverPrefix(decl *ast.FuncDecl) string {
	if decl.Recv.NumFields() == 0 {
		return ""
	}
	for node := range ast.Preorder(decl.Recv.List[0].Type) {
		if name, ok := node.(*ast.Ident); ok {
			return name.Name + "."
		}
	}
	return ""
}
