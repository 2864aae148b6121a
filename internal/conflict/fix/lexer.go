package fix

import (
	"go/ast"
	"go/token"
	"go/types"
	"maps"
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

// anyMeetsLexer is meetsLexer for the actions of all rules.
func (d *draft) anyMeetsLexer() bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(d.actions())), d.meetsLexer)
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
	lexer := d.lexerReach()
	names := slices.DeleteFunc(slices.Clone(a.Names), func(name action.Name) bool { return d.driverVariable(name.Text, "lex", "VAL", "Dollar") != "" })
	changed := map[string]bool{}
	if a.Body != nil && noteChanges(changed, a.Body) && lexer.meetsAnyCall {
		return true
	}
	for reached := range d.reachedFrom(namesIn(a)) { // in any order, since one name is enough
		for _, f := range d.functions()[reached] {
			names = append(names, action.FreeNames(f, 0)...)
			noteChanges(changed, f)
		}
	}
	scope := &detail.Of(d.g).Scope
	return slices.ContainsFunc(names, func(name action.Name) bool {
		goType := scope.TypeOf(name.Text)
		if i := slices.IndexFunc(d.g.Go.Params, func(p spec.Param) bool { return p.Name == name.Text }); i >= 0 {
			goType = d.g.Go.Params[i].Type.Text
		} else if isPackage := scope.Kind(name.Text) == token.IMPORT && len(name.Path) > 0; isPackage || d.isForeign(name) {
			path := append([]string{name.Text}, name.Path...)
			if isPackage {
				path = path[1:]
			}
			return name.Access != action.Read || changed[name.Text] || lexer.names[path[0]] && (!name.Called || len(path) > 1)
		} else if scope.Kind(name.Text) != token.VAR {
			return false
		}
		return !lexer.isSeen || lexer.names[name.Text] || !isPlainData(goType)
	})
}

// noteChanges marks the name that each changed expression in some code begins with, such as the p of
// p.(*T).n = 1 and of delete(p, k). It reports whether the code calls anything but Go's own functions.
func noteChanges(changed map[string]bool, code ast.Node) (calls bool) {
	for node := range ast.Preorder(code) {
		var targets []ast.Expr
		switch n := node.(type) {
		case *ast.AssignStmt:
			targets = n.Lhs
		case *ast.IncDecStmt:
			targets = []ast.Expr{n.X}
		case *ast.CallExpr:
			name, isName := n.Fun.(*ast.Ident)
			if !isName || types.Universe.Lookup(name.Name) == nil {
				calls = true
			} else if slices.Contains([]string{"clear", "close", "copy", "delete"}, name.Name) {
				targets = n.Args[:min(len(n.Args), 1)]
			}
		}
		for _, target := range targets {
			if names := appendNames(nil, target); len(names) > 0 {
				changed[names[0]] = true
			}
		}
	}
	return calls
}

// isForeign reports whether a name may be a variable or a function that the grammar does not show.
func (d *draft) isForeign(name action.Name) bool {
	return !name.IsType && !detail.Of(d.g).Scope.Declares(name.Text) && !d.isParam(name.Text) && !d.isConstant(name.Text) && types.Universe.Lookup(name.Text) == nil
}

// isPlainData reports whether a type is a number, a string, a bool, or an array of those.
// A variable of any other type may lead to the lexer, which has another name for what it holds.
func isPlainData(goType string) bool {
	for strings.HasPrefix(goType, "[") && !strings.HasPrefix(goType, "[]") {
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

// A reach is what the lexer may use.
type reach struct {
	names  map[string]bool
	isSeen bool // the grammar has its code

	// meetsAnyCall reports that it names a variable which a call may reach without spelling
	// it, as by a function value or a String method.
	meetsAnyCall bool
}

func (d *draft) lexerReach() *reach {
	if d.lexer != nil {
		return d.lexer
	}
	own, escaping := []string{"Lex"}, d.escapingNames()
	if l := d.g.Lexer; l != nil {
		for a := range scanner.Actions(l) {
			own = append(own, namesIn(a)...)
		}
	}
	d.lexer = &reach{names: d.reachedFrom(slices.Concat(own, escaping)), isSeen: d.g.Lexer != nil || len(d.functions()["Lex"]) > 0}
	// An action gets at the lexer's own methods only by naming them.
	indirect := d.reachedFrom(slices.DeleteFunc(escaping, func(name string) bool { return name == "Lex" || name == "Error" }))
	for name := range d.reachedFrom(own) {
		d.lexer.meetsAnyCall = d.lexer.meetsAnyCall || indirect[name] && detail.Of(d.g).Scope.Kind(name) == token.VAR
	}
	return d.lexer
}

// escapingNames returns the names that code may reach without spelling them: those in the value of a
// global variable, in a function literal, after & or before [:], functions that are used as values, and
// exported methods, which another package may call through an interface.
func (d *draft) escapingNames() (names []string) {
	var code []ast.Node
	for _, block := range detail.Of(d.g).Scope.Blocks {
		code = append(code, block.File)
		for _, declaration := range block.File.Decls {
			if general, ok := declaration.(*ast.GenDecl); ok {
				for _, s := range general.Specs {
					if v, ok := s.(*ast.ValueSpec); ok {
						for _, value := range v.Values {
							names = appendNames(names, value)
						}
					}
				}
			}
		}
	}
	for _, a := range slices.AppendSeq([]*action.Action{parsed(d.g.Go.InitialAction), parsed(d.g.Go.AfterReduce)}, maps.Values(d.actions())) {
		if a != nil && a.Body != nil {
			code = append(code, a.Body)
		}
	}
	isDirect := map[ast.Node]bool{} // a function is called or declared there
	for _, root := range code {
		for node := range ast.Preorder(root) {
			switch n := node.(type) {
			case *ast.FuncLit, *ast.SliceExpr:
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
				if !isDirect[n] && len(d.functions()[n.Name]) > 0 {
					names = append(names, n.Name)
				}
			}
		}
	}
	return names
}

// namesIn returns the names of an action, with those of all fields and methods.
func namesIn(a *action.Action) (names []string) {
	if a.Body != nil {
		return appendNames(nil, a.Body)
	}
	for _, name := range a.Names {
		names = append(append(names, name.Text), name.Path...)
	}
	return names
}

// functions returns the functions and methods of the grammar's code, by name.
func (d *draft) functions() map[string][]*ast.FuncDecl {
	if d.declared == nil {
		d.declared = map[string][]*ast.FuncDecl{}
		for _, block := range detail.Of(d.g).Scope.Blocks {
			for _, declaration := range block.File.Decls {
				if f, ok := declaration.(*ast.FuncDecl); ok {
					d.declared[f.Name.Name] = append(d.declared[f.Name.Name], f)
				}
			}
		}
	}
	return d.declared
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
