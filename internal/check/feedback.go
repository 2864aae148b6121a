package check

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
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// While a conflict is open, a %glr-parser reads ahead and runs no action. A variable
// that the lexer and the actions share is then used in another order. This file finds
// such variables, by name, in the grammar's own code and the functions there that it calls.

// A touch is a use of a variable, or of a field of some type.
type touch struct {
	path   []string // a variable and its fields, or a type's name after a dot and its field
	writes bool
}

// lexerOwner stands for the type of any lexer.
const lexerOwner = ".lexer"

// steeringMethods change what a generated lexer does next.
var steeringMethods = []string{"Push", "Pop", "Advance", "Emit"}

// A toucher collects the touches of some code.
type toucher struct {
	*linter
	scope     *declared.Scope
	functions map[string][]*ast.FuncDecl // and methods, under a dot and their names
	lexers    map[string]bool            // the types that have a method Lex

	seen    map[*ast.FuncDecl]bool
	touches []touch
}

func (l *linter) checkFeedback(a *lalr.Automaton) {
	if !l.Settings.GLR || len(a.Conflicts) == 0 {
		return
	}
	if contextual := detail.Of(l.Grammar).Contextual; len(contextual) > 0 {
		token := l.Symbols[slices.Min(slices.Collect(maps.Keys(contextual)))]
		l.warn("lexer-feedback", l.Diagnosticf(token.Pos, "while a conflict is open, the lexer matches a %%contextual token such as %s if any reading can take it, "+
			"and the readings that need another match there are lost", token))
	}
	t := &toucher{linter: l, scope: &detail.Of(l.Grammar).Scope, functions: map[string][]*ast.FuncDecl{}, lexers: map[string]bool{}, seen: map[*ast.FuncDecl]bool{}}
	for _, f := range l.declaredFunctions() {
		name := f.Name.Name
		if f.receiver != "" {
			name, t.lexers[f.receiver] = "."+name, t.lexers[f.receiver] || name == "Lex" || strings.HasSuffix(f.receiver, "Scanner")
		}
		t.functions[name] = append(t.functions[name], f.FuncDecl)
	}
	if t.call(".Lex"); l.Lexer != nil {
		for a := range scanner.Actions(l.Lexer) {
			t.addAction(a)
		}
		for _, method := range steeringMethods {
			t.touches = append(t.touches, touch{path: []string{lexerOwner, method}})
		}
	}
	inLexer := map[string][]touch{}
	for _, used := range t.touches {
		inLexer[used.path[0]] = append(inLexer[used.path[0]], used)
	}

	warned := map[string]bool{}
	clear(t.seen) // from here on, a function is blamed on the first action that calls it
	for id := range l.Rules {
		actions := slices.Collect(detail.Of(l.Grammar).Recipes[id].WrittenActions())
		if l.Go.AfterReduce != nil && l.Rules[id].Origin.Kind != spec.StartSymbol {
			actions = append(actions, action.Of(l.Go.AfterReduce))
		}
		for _, a := range actions {
			t.touches = nil
			t.addAction(a)
			for _, used := range t.touches {
				name := strings.TrimPrefix(strings.Join(used.path, "."), ".")
				if i := slices.IndexFunc(inLexer[used.path[0]], used.clashesWith); i >= 0 && !warned[name] {
					warned[name] = true
					l.warnOfFeedback(spec.RuleID(id), name, used)
				}
			}
		}
	}
}

func (t touch) clashesWith(other touch) bool {
	shared := min(len(t.path), len(other.path))
	return (t.writes || other.writes) && slices.Equal(t.path[:shared], other.path[:shared])
}

func (l *linter) warnOfFeedback(rule spec.RuleID, name string, used touch) {
	what := "the lexer changes " + name + ", which an action of this rule uses"
	if used.writes {
		what = "an action of this rule may change " + name + ", which the lexer uses"
	}
	l.warn("lexer-feedback", aboutRule(l.Grammar, rule, "%s; but under %%glr-parser the lexer runs ahead of the actions while a conflict is open. "+
		"Keep that state in the lexer's own code and pass it on in the values of tokens, or cure the conflicts and drop %%glr-parser", what))
}

func (t *toucher) addAction(a *action.Action) {
	t.addNames(a.Names)
	// The lexer goes by yyscan in its own actions, and in the parser's by yylex or by a local that is made of that.
	isLexer := func(name action.Name) bool {
		return strings.HasSuffix(name.Text, "lex") || strings.HasSuffix(name.Text, "scan")
	}
	if a.Body == nil {
		return
	}
	lexers := map[string]string{}
	for _, name := range a.Names {
		if isLexer(name) && !t.scope.Declares(name.Text) {
			lexers[name.Text] = lexerOwner
		}
	}
	t.addFields(a.Body, lexers)
}

// ownVariables are those of the parser and the lexer, without their prefix.
var ownVariables = append(strings.Fields("lex rcvr VAL token state nt text err code scan lval Debug ErrorVerbose MaxDepth"), stackVariables...)

// addNames takes in the uses of parameters and package-level variables.
func (t *toucher) addNames(names []action.Name) {
	var measured action.Span // the argument of the last call of len or the like
	for _, name := range names {
		kind, path, goType := t.scope.Kind(name.Text), append([]string{name.Text}, name.Path...), t.scope.TypeOf(name.Text)
		param := slices.IndexFunc(t.Go.Params, func(p spec.Param) bool { return p.Name == name.Text })
		if param >= 0 {
			goType = t.Go.Params[param].Type.Text
		}
		if name.Called && len(name.Path) == 0 {
			if t.call(name.Text); types.Universe.Lookup(name.Text) != nil && name.Text != "delete" && name.Text != "clear" {
				measured = name.Operand
			}
			continue
		}
		isParsers := kind == token.ILLEGAL && (strings.HasPrefix(name.Text, "yy") || detail.Of(t.Grammar).Variable(name.Text, t.Settings.Prefix, ownVariables...) != "")
		if param < 0 && (name.IsType || isParsers || kind != token.VAR && kind != token.ILLEGAL) {
			continue
		}
		writes := name.Access == action.Write || name.Access == action.Address
		if name.Called {
			// A method that the grammar declares shows what it does. Any other may do anything.
			method := "." + path[len(path)-1]
			isLexer := strings.HasSuffix(name.Text, "lex") || strings.HasSuffix(name.Text, "scan")
			writes, path = t.functions[method] == nil && !isLexer && goType != "*regexp.Regexp", path[:len(path)-1]
			if !writes && len(path) == 1 {
				continue
			}
		} else if len(name.Path) == 0 && name.Span != measured && goType != "string" {
			// What is given a map, a slice or a pointer may change what that leads to.
			_, _, isReference := t.scope.Along(goType, []string{action.Index})
			writes = writes || isReference || goType == "" && kind == token.VAR
		}
		if i := slices.Index(path, action.Index); i >= 0 {
			path = path[:i]
		}
		// Methods reach the fields of a variable by another name.
		if owner := strings.TrimPrefix(goType, "*"); t.scope.Kind(owner) == token.TYPE && len(path) > 1 {
			t.touches = append(t.touches, touch{append([]string{"." + owner}, path[1:]...), writes})
		}
		t.touches = append(t.touches, touch{path, writes})
	}
}

// addFields takes in the fields of some variables, which belong to owners, and the methods that are called.
func (t *toucher) addFields(body ast.Node, owners map[string]string) {
	written := map[ast.Expr]bool{}
	for n := range ast.Preorder(body) {
		switch n := n.(type) {
		case *ast.IncDecStmt:
			written[outermostField(n.X)] = true
		case *ast.AssignStmt:
			for i, left := range n.Lhs {
				written[outermostField(left)] = true
				if name, ok := left.(*ast.Ident); ok && len(n.Rhs) > i && ownerOf(n.Rhs[i], owners) != "" {
					owners[name.Name] = ownerOf(n.Rhs[i], owners)
				}
			}
		case *ast.CallExpr:
			if selector, ok := n.Fun.(*ast.SelectorExpr); ok && selector.Sel.Name != "Error" {
				t.call("." + selector.Sel.Name)
				written[selector] = slices.Contains(steeringMethods, selector.Sel.Name)
			}
		case *ast.SelectorExpr:
			if owner := ownerOf(n.X, owners); owner != "" {
				t.touches = append(t.touches, touch{[]string{owner, n.Sel.Name}, written[n]})
			}
		}
	}
}

// ownerOf returns the owner of x or x.(T), or "".
func ownerOf(e ast.Expr, owners map[string]string) string {
	if assertion, ok := ast.Unparen(e).(*ast.TypeAssertExpr); ok {
		e = assertion.X
	}
	if name, ok := ast.Unparen(e).(*ast.Ident); ok {
		return owners[name.Name]
	}
	return ""
}

// outermostField returns the x.a of x.a.b[i].
func outermostField(e ast.Expr) (field ast.Expr) {
	for {
		switch inner := ast.Unparen(e).(type) {
		case *ast.SelectorExpr:
			field, e = inner, inner.X
		case *ast.IndexExpr:
			e = inner.X
		default:
			return field
		}
	}
}

// call takes in the functions or methods of a name.
func (t *toucher) call(name string) {
	for _, f := range t.functions[name] {
		if t.seen[f] || f.Body == nil {
			continue
		}
		t.seen[f] = true
		t.addNames(slices.DeleteFunc(action.FreeNames(f, 0), func(n action.Name) bool { return n.Start < int(f.Body.Pos()) }))
		owners := map[string]string{}
		if f.Recv.NumFields() == 1 && len(f.Recv.List[0].Names) == 1 {
			owner := "." + receiverOf(f)
			if t.lexers[receiverOf(f)] {
				owner = lexerOwner
			}
			owners[f.Recv.List[0].Names[0].Name] = owner
		}
		for _, param := range f.Type.Params.List {
			if typeName := strings.TrimPrefix(types.ExprString(param.Type), "*"); len(param.Names) == 1 && (t.lexers[typeName] || strings.HasSuffix(typeName, "Lexer") || strings.HasSuffix(typeName, "Scanner")) {
				owners[param.Names[0].Name] = lexerOwner
			}
		}
		t.addFields(f.Body, owners)
	}
}
