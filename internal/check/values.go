package check

import (
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/spec"
)

// checkValues reports typed rules whose actions leave $$ without a value.
func (l *linter) checkValues() {
	for id, rule := range l.Rules {
		lhs := l.Symbols[rule.LHS]
		if rule.Action == nil || lhs.Tag.IsZero() || len(rule.RHS) > 0 && supplies(l.Symbols[rule.RHS[0]].Tag, lhs.Tag) {
			continue
		}
		if !setsOrLeaves(rule.Action) {
			subject := "the action of " + ruleName(l.Grammar, spec.RuleID(id))
			if lhs.IsMidRule() {
				subject = "this typed mid-rule action"
			}
			l.warnf(rule.Pos, "unset-value", "%s never sets $$", subject)
		}
	}
}

// supplies reports whether the copy of $1 that $$ begins as gives it a value.
func supplies(first, result spec.Tag) bool {
	if result.Member == "" {
		return first.Member == "" && first.Type == result.Type
	}
	return first.Member == result.Member || first.Member != "" && strings.HasPrefix(result.Member, first.Member+".")
}

// resultName stands for $$ when an action is read as Go.
const resultName = "yyVAL"

// maySetOrLeave is setsOrLeaves for code that is not Go, which gets the
// benefit of the doubt.
func maySetOrLeave(code string) bool {
	excuses := []string{resultName, "yyval", "$$", ">$", "return", "goto", "throw", "ERROR", "YYABORT", "YYACCEPT", "YYNOMEM"}
	return slices.ContainsFunc(excuses, func(word string) bool { return strings.Contains(code, word) })
}

// setsOrLeaves reports whether an action may set $$, or else never ends in a reduction.
// Where [spec.Action.SetsResult] must be sure of every path, a warning must be
// sure that there is none.
func setsOrLeaves(action *spec.Action) bool {
	if action.SetsResult {
		return true
	}
	var code strings.Builder
	done := 0
	for _, ref := range action.Refs {
		name := "x"
		switch ref.Kind {
		case spec.ResultValue:
			name = resultName
		case spec.RaiseError, spec.Accept, spec.Abort:
			name = "panic(0)"
		}
		code.WriteString(action.Text[done:ref.Start] + name)
		done = ref.End
	}
	code.WriteString(action.Text[done:])
	file, err := parser.ParseFile(token.NewFileSet(), "", "package p; func _() {"+code.String()+"\n}", parser.SkipObjectResolution)
	if err != nil {
		return maySetOrLeave(code.String())
	}
	body := file.Decls[0].(*ast.FuncDecl).Body
	return strings.Contains(action.Text, resultName) || setsResult(body) || leaves(body)
}

// setsResult reports whether code assigns to $$ or a part of it, or lets other
// code do so.
func setsResult(code ast.Node) bool {
	for n := range ast.Preorder(code) {
		var targets []ast.Expr
		switch n := n.(type) {
		case *ast.AssignStmt:
			targets = n.Lhs
		case *ast.IncDecStmt:
			targets = append(targets, n.X)
		case *ast.RangeStmt:
			targets = append(targets, n.Key, n.Value)
		case *ast.UnaryExpr:
			if n.Op == token.AND {
				targets = append(targets, n.X)
			}
		case *ast.SliceExpr: // of an array, this takes its address
			targets = append(targets, n.X)
		case *ast.CallExpr: // and so may a call of a method
			targets = append(targets, n.Fun)
		}
		if slices.ContainsFunc(targets, isPartOfResult) {
			return true
		}
	}
	return false
}

func isPartOfResult(e ast.Expr) bool {
	for {
		switch part := e.(type) {
		case *ast.Ident:
			return strings.HasSuffix(part.Name, "VAL") // under any prefix
		case *ast.SelectorExpr:
			e = part.X
		case *ast.IndexExpr:
			e = part.X
		case *ast.ParenExpr:
			e = part.X
		case *ast.StarExpr:
			e = part.X
		default:
			return false
		}
	}
}

// leaves reports whether control never runs off the end of a statement. Go's
// parser has bounded the depth of its recursion.
func leaves(statement ast.Stmt) bool {
	switch s := statement.(type) {
	case *ast.ReturnStmt:
		return true
	case *ast.BranchStmt:
		return s.Tok == token.GOTO || s.Tok == token.FALLTHROUGH
	case *ast.ExprStmt:
		call, ok := s.X.(*ast.CallExpr)
		return ok && neverReturns(call.Fun)
	case *ast.BlockStmt:
		return slices.ContainsFunc(s.List, leaves)
	case *ast.LabeledStmt:
		return leaves(s.Stmt)
	case *ast.IfStmt:
		return leaves(s.Body) && leaves(s.Else)
	case *ast.SwitchStmt:
		return allCasesLeave(s.Body)
	case *ast.TypeSwitchStmt:
		return allCasesLeave(s.Body)
	}
	return false
}

// neverReturns knows panic, and by name the likes of os.Exit and log.Fatalf.
func neverReturns(function ast.Expr) bool {
	switch f := function.(type) {
	case *ast.Ident:
		return f.Name == "panic"
	case *ast.SelectorExpr:
		return f.Sel.Name == "Exit" || strings.HasPrefix(f.Sel.Name, "Fatal") || strings.HasPrefix(f.Sel.Name, "Panic")
	}
	return false
}

func allCasesLeave(body *ast.BlockStmt) bool {
	hasDefault := false
	for _, statement := range body.List {
		clause := statement.(*ast.CaseClause)
		if !slices.ContainsFunc(clause.Body, leaves) {
			return false
		}
		hasDefault = hasDefault || clause.List == nil
	}
	return hasDefault
}
