package fix

import (
	"go/ast"
	"go/types"
	"slices"
	"strconv"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/lalr"
)

// With top: command { YYACCEPT } a parser accepts a command that any token follows, as long as
// its default reductions lead to that action. Such input is no sentence, but a fix must keep it.

// acceptsEarly reports whether an action has YYACCEPT or goto ret0, or a return or os.Exit
// whose status may be 0.
func acceptsEarly(a *action.Action) bool {
	found := a.Has(action.Accept)
	if a.Body == nil || !a.MayEndParse {
		return found
	}
	ast.Inspect(a.Body, func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.FuncLit:
			return false
		case *ast.ReturnStmt:
			found = found || !isFailure(n.Results)
		case *ast.CallExpr:
			found = found || types.ExprString(n.Fun) == "os.Exit" && !isFailure(n.Args)
		case *ast.BranchStmt:
			found = found || n.Label != nil && n.Label.Name == "ret0"
		}
		return true
	})
	return found
}

// isFailure reports whether a status is written as a number other than 0.
func isFailure(status []ast.Expr) bool {
	if len(status) != 1 {
		return false
	}
	n, err := strconv.Atoi(types.ExprString(status[0]))
	return err == nil && n != 0
}

// statesNearAccept says of each state whether reductions alone may lead from it to such an action.
func (s *side) statesNearAccept() []bool {
	isNear, accepts := make([]bool, len(s.a.States)), make([]bool, len(s.g.Rules))
	for id, r := range detail.Of(s.g).Recipes {
		for a := range r.WrittenActions() {
			accepts[id] = accepts[id] || acceptsEarly(a)
		}
	}
	for changed := slices.Contains(accepts, true); changed; {
		changed = false
		for id := range lalr.StateID(len(isNear)) {
			if !isNear[id] && slices.ContainsFunc(s.a.States[id].Reductions, func(r lalr.Reduction) bool {
				return accepts[r.Rule] || slices.ContainsFunc(s.reduce(id, cell.Action{Kind: lalr.Reduce, Target: int(r.Rule)}), func(to lalr.StateID) bool { return isNear[to] })
			}) {
				isNear[id], changed = true, true
			}
		}
	}
	return isNear
}
