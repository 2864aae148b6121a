package codegen

import (
	"go/ast"
	"go/parser"
	"go/token"

	"github.com/gaur-yacc/gaur/internal/syntax/effects"
)

// declaredFacts holds what the grammar's own top-level code shows.
type declaredFacts struct {
	// valueMethods holds "T.name" for each method whose receiver is a copy.
	// reflect shows only those that are exported.
	valueMethods map[string]bool

	types map[string]ast.Expr // what each named type is declared as

	selectsStack bool // it may look at the stack of a yyParserImpl
	hasSymType   bool // it declares yySymType
}

func (g *generator) readDeclarations() declaredFacts {
	facts := declaredFacts{valueMethods: map[string]bool{}, types: map[string]ast.Expr{}}
	for _, code := range g.Go.Declarations {
		for _, piece := range effects.Pieces(code.Text) {
			// If it does not parse, formatting it will say why.
			if file, err := parser.ParseFile(token.NewFileSet(), "", "package p;"+piece, parser.SkipObjectResolution); err == nil {
				facts.add(file, g.names.Of("yySymType"))
			}
		}
	}
	return facts
}

func (facts *declaredFacts) add(file *ast.File, symType string) {
	for n := range ast.Preorder(file) {
		switch n := n.(type) {
		case *ast.FuncDecl:
			if n.Recv.NumFields() != 1 {
				break
			}
			if receiver, ok := n.Recv.List[0].Type.(*ast.Ident); ok {
				facts.valueMethods[receiver.Name+"."+n.Name.Name] = true
			}
		case *ast.SelectorExpr:
			facts.selectsStack = facts.selectsStack || n.Sel.Name == "stack"
		case *ast.TypeSpec:
			facts.types[n.Name.Name] = n.Type
			facts.hasSymType = facts.hasSymType || n.Name.Name == symType
		}
	}
}
