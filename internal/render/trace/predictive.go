package trace

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/analysis/ll1"
	"github.com/gaur-yacc/gaur/spec"
)

// LL1 traces the predictive parser from a start symbol. It takes the first rule
// of a cell that has several, and stops at the first syntax error.
func LL1(table *ll1.Table, start spec.SymbolID, tokens []spec.SymbolID) *Trace {
	t := newTrace(table.Grammar, tokens)
	root := &Node{Symbol: start}
	top := (&frame{depth: 1, node: &Node{Symbol: spec.End}}).push(root, 0)
	for at := 0; t.Result == ""; at++ {
		before, token := top, t.Input[at]
		top, t.Result = expand(table, top, token, t.maxSteps()-len(t.Steps), func(step Step) {
			step.At = at
			t.Steps = append(t.Steps, step)
		})
		switch {
		case t.Result == Rejected:
			t.Steps = append(t.Steps, Step{Kind: Fail, At: at, top: top})
			t.report(at, func(token spec.SymbolID) bool {
				_, failure := expand(table, before, token, t.maxSteps(), func(Step) {})
				return failure == ""
			})
		case t.Result != "":
		case token == spec.End:
			t.Steps = append(t.Steps, Step{Kind: Accept, At: at, top: top})
			t.Result, t.Tree = Accepted, root
		default:
			t.Steps = append(t.Steps, Step{Kind: Match, At: at, top: top})
			top = top.below
		}
	}
	return t
}

// expand replaces the nonterminals on top of a stack until token is there. It
// returns the new stack and "", or else why it could not.
func expand(table *ll1.Table, top *frame, token spec.SymbolID, steps int, record func(Step)) (*frame, Result) {
	g := table.Grammar
	var unfinished []*frame // the nonterminals that the top frame is a part of
	isUnfinished := map[spec.SymbolID]bool{}
	for ; !g.IsToken(top.node.Symbol); steps-- {
		for n := len(unfinished); n > 0 && unfinished[n-1].depth > top.depth; n-- {
			delete(isUnfinished, unfinished[n-1].node.Symbol)
			unfinished = unfinished[:n-1]
		}
		node := top.node
		rules := table.Predict(node.Symbol, token)
		switch {
		case len(rules) == 0:
			return top, Rejected
		case steps <= 0:
			return top, Stopped
		}
		record(Step{Kind: Expand, Rule: rules[0], top: top, rivals: rules[1:]})
		if isUnfinished[node.Symbol] {
			return top, Looped
		}
		unfinished, isUnfinished[node.Symbol] = append(unfinished, top), true

		rhs := g.Rules[rules[0]].RHS
		node.Rule, node.Children, top = rules[0], make([]*Node, len(rhs)), top.below
		for i, symbol := range slices.Backward(rhs) {
			node.Children[i] = &Node{Symbol: symbol}
			top = top.push(node.Children[i], 0)
		}
	}
	if top.node.Symbol != token {
		return top, Rejected
	}
	return top, ""
}
