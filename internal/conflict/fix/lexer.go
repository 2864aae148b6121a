package fix

import (
	"go/ast"
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// Once the tightest operator is ranked, its rule is reduced before the next token is read, and
// no longer after that. Ranking is allowed this much, unless the action and the lexer are seen
// to share something.

// ruleMeetsLexer is meetsLexer for all the actions of a rule.
func (d *draft) ruleMeetsLexer(id spec.RuleID) bool {
	return slices.ContainsFunc(slices.Collect(detail.Of(d.g).Recipes[id].WrittenActions()), d.meetsLexer)
}

// meetsLexer reports whether an action, which may be nil, uses yylex for more than to report an
// error, or uses a variable that the lexer does. A lexer in another file may use any.
func (d *draft) meetsLexer(a *action.Action) bool {
	if a == nil {
		return false
	}
	isVariable := func(name string) bool { return detail.Of(d.g).Scope.Kind(name) == token.VAR || d.isParam(name) }
	lexer, isSeen := d.lexerNames()
	for _, name := range a.Names {
		if d.driverVariable(name.Text, "lex") != "" {
			if !reportsError(a.Text[name.End:]) {
				return true
			}
		} else if !isSeen && (isVariable(name.Text) || name.Access != action.Read) {
			return true
		}
	}
	for name := range d.reachedFrom(namesIn(a)) {
		if lexer[name] && isVariable(name) {
			return true
		}
	}
	return false
}

// reportsError reports whether the text after yylex calls Error or ErrorAt, with or without a type assertion.
func reportsError(rest string) bool {
	if strings.HasPrefix(rest, ".(") {
		_, rest, _ = strings.Cut(rest, ")")
	}
	return strings.HasPrefix(rest, ".Error(") || strings.HasPrefix(rest, ".ErrorAt(")
}

// lexerNames returns the names that the lexer uses, and reports whether the grammar has its code.
func (d *draft) lexerNames() (names map[string]bool, isSeen bool) {
	roots := []string{"Lex"}
	if l := d.g.Lexer; l != nil {
		for a := range scanner.Actions(l) {
			roots = append(roots, namesIn(a)...)
		}
	}
	return d.reachedFrom(roots), d.g.Lexer != nil || len(d.functions()["Lex"]) > 0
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
			for node := range ast.Preorder(f) {
				if name, ok := node.(*ast.Ident); ok {
					names = append(names, name.Name)
				}
			}
		}
	}
	return reached
}
