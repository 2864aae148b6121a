package fix

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// Once the tightest operator is ranked, its rule is reduced before the next token is read, and
// no longer after that. Ranking is allowed this much, unless the action and the lexer may
// share something.

// ruleMeetsLexer is meetsLexer for all the actions of a rule.
func (d *draft) ruleMeetsLexer(id spec.RuleID) bool {
	return slices.ContainsFunc(slices.Collect(detail.Of(d.g).Recipes[id].WrittenActions()), d.meetsLexer)
}

// meetsLexer reports whether an action, which may be nil, can tell if the next token has been
// read. It can by the parser's lookahead, by yylex, or by a variable that it may share with the lexer.
func (d *draft) meetsLexer(a *action.Action) bool {
	if a == nil {
		return false
	}
	if a.Has(action.ClearLookahead) || slices.ContainsFunc(a.Names, func(name action.Name) bool {
		variable := d.driverVariable(name.Text, "lex", "rcvr", "token")
		return variable != "" && (variable != "lex" || !reportsError(a.Text[name.End:]))
	}) {
		return true
	}
	names := slices.DeleteFunc(slices.Clone(a.Names), func(name action.Name) bool { return d.driverVariable(name.Text, "lex", "VAL", "Dollar") != "" })
	functions := d.functions()
	for reached := range d.reachedFrom(namesIn(a)) { // in any order, since one name is enough
		for _, f := range functions[reached] {
			names = append(names, action.FreeNames(f, 0)...)
		}
	}
	lexer, isSeen := d.lexerNames()
	scope := &detail.Of(d.g).Scope
	return slices.ContainsFunc(names, func(name action.Name) bool {
		goType := scope.TypeOf(name.Text)
		if i := slices.IndexFunc(d.g.Go.Params, func(p spec.Param) bool { return p.Name == name.Text }); i >= 0 {
			goType = d.g.Go.Params[i].Type.Text
		} else if d.isForeign(name) {
			return name.Access != action.Read || lexer[name.Text] && (!name.Called || len(name.Path) > 0)
		} else if scope.Kind(name.Text) != token.VAR {
			return false
		}
		return !isSeen || lexer[name.Text] || !isPlainData(goType)
	})
}

// isForeign reports whether a name may be a variable or a function that the grammar does not show.
func (d *draft) isForeign(name action.Name) bool {
	return !name.IsType && !detail.Of(d.g).Scope.Declares(name.Text) && !d.isParam(name.Text) && !d.isConstant(name.Text) && types.Universe.Lookup(name.Text) == nil
}

// isPlainData reports whether a type is a number, a string, a bool, or a slice or array of those.
// A variable of any other type may lead to the lexer, which has another name for what it holds.
func isPlainData(goType string) bool {
	for strings.HasPrefix(goType, "[") {
		_, goType, _ = strings.Cut(goType, "]")
	}
	name, isType := types.Universe.Lookup(goType).(*types.TypeName)
	return isType && !types.IsInterface(name.Type())
}

// reportsError reports whether the text after yylex calls Error or ErrorAt, with or without a type assertion.
func reportsError(rest string) bool {
	if strings.HasPrefix(rest, ".(") {
		_, rest, _ = strings.Cut(rest, ")")
	}
	return strings.HasPrefix(rest, ".Error(") || strings.HasPrefix(rest, ".ErrorAt(")
}

// lexerNames returns the names that the lexer may use, and reports whether the grammar has its code.
func (d *draft) lexerNames() (names map[string]bool, isSeen bool) {
	roots := append(d.escapingNames(), "Lex")
	if l := d.g.Lexer; l != nil {
		for a := range scanner.Actions(l) {
			roots = append(roots, namesIn(a)...)
		}
	}
	return d.reachedFrom(roots), d.g.Lexer != nil || len(d.functions()["Lex"]) > 0
}

// escapingNames returns the names that the lexer may reach without spelling them: those in the value of
// a global variable, in a function literal or after &, functions that are used as values, and exported
// methods, which another package may call through an interface.
func (d *draft) escapingNames() (names []string) {
	functions, isDirect := d.functions(), map[ast.Node]bool{} // a function is called or declared there
	for _, block := range detail.Of(d.g).Scope.Blocks {
		for node := range ast.Preorder(block.File) {
			switch n := node.(type) {
			case *ast.GenDecl:
				for _, s := range n.Specs {
					if v, ok := s.(*ast.ValueSpec); ok && slices.Contains(block.File.Decls, ast.Decl(n)) {
						for _, value := range v.Values {
							names = appendNames(names, value)
						}
					}
				}
			case *ast.FuncLit:
				names = appendNames(names, n)
			case *ast.UnaryExpr:
				if _, isNew := n.X.(*ast.CompositeLit); n.Op == token.AND && !isNew {
					names = appendNames(names, n)
				}
			case *ast.FuncDecl:
				isDirect[n.Name] = n.Recv == nil || !n.Name.IsExported()
			case *ast.CallExpr:
				isDirect[n.Fun] = true
			case *ast.SelectorExpr:
				isDirect[n.Sel] = isDirect[n]
			case *ast.Ident:
				if !isDirect[n] && len(functions[n.Name]) > 0 {
					names = append(names, n.Name)
				}
			}
		}
	}
	return names
}

// namesIn returns the names of an action, with those of fields and methods.
func namesIn(a *action.Action) (names []string) {
	for _, name := range a.Names {
		names = append(append(names, name.Text), name.Path...)
	}
	return names
}

// functions returns the functions and methods of the grammar's code, by name.
func (d *draft) functions() map[string][]*ast.FuncDecl {
	byName := map[string][]*ast.FuncDecl{}
	for _, block := range detail.Of(d.g).Scope.Blocks {
		for _, declaration := range block.File.Decls {
			if f, ok := declaration.(*ast.FuncDecl); ok {
				byName[f.Name.Name] = append(byName[f.Name.Name], f)
			}
		}
	}
	return byName
}

// reachedFrom returns some names, and all those in the functions that they may call.
// It goes by spelling alone, and so may find too many.
func (d *draft) reachedFrom(names []string) map[string]bool {
	reached, functions := map[string]bool{}, d.functions()
	for i := 0; i < len(names); i++ {
		if reached[names[i]] {
			continue
		}
		reached[names[i]] = true
		for _, f := range functions[names[i]] {
			names = appendNames(names, f)
		}
	}
	return reached
}

// appendNames appends all the identifiers in some code.
func appendNames(names []string, code ast.Node) []string {
	for node := range ast.Preorder(code) {
		if name, ok := node.(*ast.Ident); ok {
			names = append(names, name.Name)
		}
	}
	return names
}
