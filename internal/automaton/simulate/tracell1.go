package simulate

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/ll1"
	"github.com/gaur-yacc/gaur/spec"
)

// TraceLL1 traces the predictive parser from a start symbol. It takes the first rule
// of a cell that has several, and stops at the first syntax error.
func TraceLL1(table *ll1.Table, start spec.SymbolID, tokens []spec.SymbolID) *Trace {
	t := newTrace(table.Grammar, tokens)
	root := &Node{Symbol: start}
	top := &Frame{Below: &Frame{Depth: 1, Node: &Node{Symbol: spec.End}}, Depth: 2, Node: root}
	for at := 0; t.Result == ""; at++ {
		before, token := top, t.Input[at]
		top, t.Result = expand(table, top, token, t.MaxSteps()-len(t.Steps), func(step Step) {
			step.At = at
			t.Steps = append(t.Steps, step)
		})
		switch {
		case t.Result == Rejected:
			t.Steps = append(t.Steps, Step{Kind: Fail, At: at, Top: top})
			t.report(at, func(token spec.SymbolID) bool {
				_, failure := expand(table, before, token, t.MaxSteps(), func(Step) {})
				return failure == ""
			})
		case t.Result != "":
		case token == spec.End:
			t.Steps = append(t.Steps, Step{Kind: Accept, At: at, Top: top})
			t.Result, t.Tree = Accepted, root
		default:
			t.Steps = append(t.Steps, Step{Kind: Match, At: at, Top: top})
			top = top.Below
		}
	}
	return t
}

// expand replaces the nonterminals on top of a stack until token is there. It
// returns the new stack and "", or else why it could not.
func expand(table *ll1.Table, top *Frame, token spec.SymbolID, steps int, record func(Step)) (*Frame, Result) {
	g := table.Grammar
	var unfinished []*Frame // the nonterminals that the top frame is a part of
	isUnfinished := map[spec.SymbolID]bool{}
	for ; !g.IsToken(top.Node.Symbol); steps-- {
		for n := len(unfinished); n > 0 && unfinished[n-1].Depth > top.Depth; n-- {
			delete(isUnfinished, unfinished[n-1].Node.Symbol)
			unfinished = unfinished[:n-1]
		}
		node := top.Node
		rules := table.Predict(node.Symbol, token)
		switch {
		case len(rules) == 0:
			return top, Rejected
		case steps <= 0:
			return top, Stopped
		}
		record(Step{Kind: Expand, Rule: rules[0], Top: top, rivals: rules[1:]})
		if isUnfinished[node.Symbol] {
			return top, Looped
		}
		unfinished, isUnfinished[node.Symbol] = append(unfinished, top), true

		rhs := g.Rules[rules[0]].RHS
		node.Rule, node.Children, top = rules[0], make([]*Node, len(rhs)), top.Below
		for i, symbol := range slices.Backward(rhs) {
			node.Children[i] = &Node{Symbol: symbol}
			top = &Frame{Below: top, Depth: top.Depth + 1, Node: node.Children[i]}
		}
	}
	if top.Node.Symbol != token {
		return top, Rejected
	}
	return top, ""
}
