package fix

import (
	"go/ast"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
	"github.com/gaur-yacc/gaur/spec"
)

// mapReferences returns code with each reference replaced by what a function makes
// of its two parts, such as "$<n>" and "2". Strings and comments stay as they are.
func mapReferences(code string, replace func(sign, target string) string) string {
	var b strings.Builder
	for i := 0; i < len(code); {
		end, _ := syntax.SkipGoText(code, i)
		text := code[i:end]
		if text == "$" || text == "@" {
			w, ok := syntax.SplitRef(code, i)
			if dot := strings.IndexByte(w.Name, '.'); dot >= 0 && !w.Bracketed { // the field of $left.Pos stays
				w.End, ok = w.Target+dot, dot > 0
			}
			if ok {
				text, end = replace(code[i:w.Target], code[w.Target:w.End]), w.End
			}
		}
		b.WriteString(text)
		i = end
	}
	return b.String()
}

// hasReference reports whether code has a reference whose target passes a test.
func hasReference(code string, test func(target string) bool) (found bool) {
	mapReferences(code, func(_, target string) string {
		found = found || test(target)
		return ""
	})
	return found
}

func usesName(code, name string) bool {
	return hasReference(code, func(target string) bool {
		target, _, _ = strings.Cut(strings.Trim(target, "[]"), "@")
		return target == name
	})
}

// renumbered returns code in which each $n and @n has the number that moved gives it.
func renumbered(code string, moved func(n int) int) string {
	return mapReferences(code, func(sign, target string) string {
		if n, err := strconv.Atoi(target); err == nil && n > 0 {
			target = strconv.Itoa(moved(n))
		}
		return sign + target
	})
}

// replaceCode gives an action other code between its braces.
func replaceCode(s *step, e *syntax.Element, code string) {
	if old := e.Code(); code != old.Value {
		s.replace(syntax.Span{Start: old.Pos.Offset, End: old.Pos.Offset + len(old.Value)}, code)
	}
}

// onlyBuildsValue reports whether an action seems to do no more than make $$ of
// what it is given, so that it does not matter when it runs. $$ = node($1) does;
// openScope() and $$ = newLabel() do not.
func onlyBuildsValue(code string) bool {
	const result = "yyResult"
	body, _, err := gosource.Parse("package p; func _() {", mapReferences(code, func(_, target string) string {
		if target == "$" {
			return result
		}
		return "yyOperand"
	}), "\n}")
	if err != nil {
		return false
	}
	for node := range ast.Preorder(body.Decls[0].(*ast.FuncDecl).Body) {
		switch n := node.(type) {
		case *ast.BlockStmt, *ast.EmptyStmt, *ast.IfStmt:
		case *ast.AssignStmt:
			if len(n.Lhs) != 1 || rootName(n.Lhs[0]) != result {
				return false
			}
		case ast.Stmt:
			return false
		case *ast.CallExpr:
			if len(n.Args) == 0 {
				return false
			}
		case *ast.Ident:
			if n.Name == "yylex" || n.Name == "yyrcvr" {
				return false
			}
		}
	}
	return true
}

// rootName returns the x of x.a.b, or "".
func rootName(e ast.Expr) string {
	switch e := e.(type) {
	case *ast.Ident:
		return e.Name
	case *ast.SelectorExpr:
		return rootName(e.X)
	}
	return ""
}

// runsActions reports whether the author's code may run while some symbols are parsed.
func (d *draft) runsActions(symbols []spec.SymbolID) bool {
	seen := map[spec.SymbolID]bool{}
	for queue := slices.Clone(symbols); len(queue) > 0; queue = queue[1:] {
		if seen[queue[0]] {
			continue
		}
		seen[queue[0]] = true
		for _, id := range d.rulesOf[queue[0]] {
			rule := &d.g.Rules[id]
			if rule.Action != nil && !rule.Action.Supplied && strings.TrimSpace(rule.Action.Text) != "" {
				return true
			}
			queue = append(queue, rule.RHS...)
		}
	}
	return false
}

// dependsOnStack reports whether an action of one of some symbols, or of a part of
// it, looks below the symbol's own phrase, as $0 does. A step must not change what
// lies there.
func (d *draft) dependsOnStack(symbols ...spec.SymbolID) bool {
	if d.reachBelow == nil {
		d.reachBelow = make([]int, len(d.g.Symbols))
		for changed := true; changed; {
			changed = false
			for _, rule := range d.g.Rules {
				if reach := d.reachOf(&rule); reach > d.reachBelow[rule.LHS] {
					d.reachBelow[rule.LHS], changed = reach, true
				}
			}
		}
	}
	return slices.ContainsFunc(symbols, func(s spec.SymbolID) bool { return d.reachBelow[s] > 0 })
}

// reachOf returns how many values below its first symbol a rule looks at.
func (d *draft) reachOf(rule *spec.Rule) (reach int) {
	if rule.Action != nil {
		for _, ref := range rule.Action.Refs {
			if ref.Kind == spec.SymbolValue || ref.Kind == spec.SymbolLocation {
				reach = max(reach, 1-ref.Index)
			}
		}
	}
	for i, symbol := range rule.RHS {
		reach = max(reach, d.reachBelow[symbol]-i)
	}
	return reach
}
