package glrtest

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// earley returns how many of the tokens begin a sentence, and whether all are one.
func earley(g *testkit.Grammar, tokens []string) (viable int, accepted bool) {
	type item struct{ rule, dot, origin int }
	nullable := g.Nullable()
	sets := make([][]item, len(tokens)+1)
	add := func(at int, it item) {
		if !slices.Contains(sets[at], it) {
			sets[at] = append(sets[at], it)
		}
	}
	predict := func(at int, symbol string) {
		for i, rule := range g.Rules {
			if rule.LHS == symbol {
				add(at, item{i, 0, at})
			}
		}
	}
	next := func(it item) string { return append(slices.Clip(g.Rules[it.rule].RHS), "")[it.dot] }
	predict(0, g.Start)
	for at := 0; at < len(sets) && len(sets[at]) > 0; at++ {
		viable = at
		for i := 0; i < len(sets[at]); i++ {
			it := sets[at][i]
			switch symbol, advanced := next(it), (item{it.rule, it.dot + 1, it.origin}); {
			case symbol == "":
				accepted = accepted || at == len(tokens) && it.origin == 0 && g.Rules[it.rule].LHS == g.Start
				for _, parent := range sets[it.origin] {
					if next(parent) == g.Rules[it.rule].LHS {
						add(at, item{parent.rule, parent.dot + 1, parent.origin})
					}
				}
			case at < len(tokens) && symbol == tokens[at]:
				add(at+1, advanced)
			default:
				if predict(at, symbol); nullable[symbol] {
					add(at, advanced)
				}
			}
		}
	}
	return viable, accepted
}
