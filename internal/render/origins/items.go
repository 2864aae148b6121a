package origins

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// State returns, each once, what Rule gives for the rules in the kernel of a state,
// and for the empty ones that it reduces.
func State(g *spec.Grammar, state *lalr.State) (texts []string) {
	var rules []spec.RuleID
	add := func(id spec.RuleID) {
		if isExpanded(&g.Rules[id]) {
			rules = append(rules, id)
		}
	}
	for _, item := range state.Kernel {
		add(item.Rule)
	}
	for _, reduction := range state.Reductions {
		add(reduction.Rule)
	}
	slices.Sort(rules)
	for _, id := range slices.CompactFunc(rules, func(a, b spec.RuleID) bool { return sameOrigin(g, a, b) }) {
		texts = append(texts, Rule(g, id))
	}
	return texts
}
