package audit

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// RuledOut returns the rules that no side of any conflict leads to, because of what
// precedence has taken away. That may be a reduction too: if name is never reduced
// on IN, then FOR name IN expr is ruled out, though the shift of IN is still there.
func RuledOut(a *lalr.Automaton) (rules []spec.RuleID) {
	g := a.Grammar
	type follower struct{ nonterminal, token spec.SymbolID }
	isLeft := func(state *lalr.State, rule spec.RuleID, token spec.SymbolID) bool {
		return !slices.ContainsFunc(state.Resolutions, func(r lalr.Resolution) bool { return r.Token == token && r.Rule == rule && r.Choice != lalr.Reduce })
	}
	// Only a nonterminal that has lost some reduction can lack a follower.
	follows := map[follower]bool{}
	for i := range a.States {
		for _, r := range a.States[i].Resolutions {
			if r.Choice != lalr.Reduce {
				follows[follower{g.Rules[r.Rule].LHS, r.Token}] = false
			}
		}
	}
	lost := map[spec.SymbolID][]spec.SymbolID{} // the same, by nonterminal
	for f := range follows {
		lost[f.nonterminal] = append(lost[f.nonterminal], f.token)
	}
	for i := range a.States {
		for _, r := range a.States[i].Reductions {
			for _, token := range lost[g.Rules[r.Rule].LHS] {
				if f := (follower{g.Rules[r.Rule].LHS, token}); r.Lookahead.Has(token) && !follows[f] {
					follows[f] = isLeft(&a.States[i], r.Rule, token)
				}
			}
		}
	}
	canCome := func(state *lalr.State, token spec.SymbolID) bool {
		item := state.Kernel[0]
		if item.Dot == 0 {
			return true
		}
		can, isKnown := follows[follower{g.Rules[item.Rule].RHS[item.Dot-1], token}]
		return can || !isKnown
	}
	reached := reachedStates(a, func(state *lalr.State, t lalr.Transition) bool {
		return canCome(state, t.Symbol) && !slices.ContainsFunc(state.Resolutions, func(r lalr.Resolution) bool { return r.Token == t.Symbol && r.Choice != lalr.Shift })
	})
	live := make([]bool, len(g.Rules))
	for id := range a.States {
		state := &a.States[id]
		for _, r := range state.Reductions {
			for token := range r.Lookahead.All() {
				if !reached[id] || live[r.Rule] {
					break
				}
				live[r.Rule] = isLeft(state, r.Rule, token) && canCome(state, token)
			}
		}
	}
	for id := range spec.RuleID(len(g.Rules)) {
		if !live[id] && !slices.Contains(g.Starts, id) {
			rules = append(rules, id)
		}
	}
	return rules
}
