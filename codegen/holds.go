package codegen

import (
	"go/ast"
	"go/parser"
	"slices"
)

// holdsSymType reports whether a value of a type has a yySymType inside it, and not
// behind a pointer, slice or the like. Such a type cannot be a member of yySymType.
// Of the user's named types, only those that the grammar declares are looked into.
func (g *generator) holdsSymType(goType string) bool {
	seen := map[string]bool{}
	var holds func(ast.Expr) bool
	holds = func(e ast.Expr) bool {
		switch e := ast.Unparen(e).(type) {
		case *ast.Ident:
			if seen[e.Name] {
				return false
			}
			seen[e.Name] = true
			isOwn := func(name string) bool { return g.names.Of(name) == e.Name }
			return slices.ContainsFunc([]string{"yySymType", "yySyntaxError", "yyParserImpl"}, isOwn) || holds(g.declared.types[e.Name])
		case *ast.ArrayType:
			return e.Len != nil && holds(e.Elt)
		case *ast.StructType:
			return slices.ContainsFunc(e.Fields.List, func(f *ast.Field) bool { return holds(f.Type) })
		case *ast.IndexExpr: // a generic type may hold its arguments
			return holds(e.X) || holds(e.Index)
		case *ast.IndexListExpr:
			return holds(e.X) || slices.ContainsFunc(e.Indices, holds)
		}
		return false
	}
	parsed, err := parser.ParseExpr(goType)
	return err == nil && holds(parsed)
}
