package audit

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// UnmetExpectations reports each count of conflicts that the grammar states, for
// itself or for a rule, and that is not the automaton's.
func UnmetExpectations(a *lalr.Automaton) (list spec.Diagnostics) {
	g := a.Grammar
	compare := func(want *spec.Expectation, of string, shiftReduce, reduceReduce int) {
		if want.ShiftReduce != shiftReduce || want.ReduceReduce != reduceReduce {
			list = append(list, g.Diagnosticf(want.Pos, "expected %d shift/reduce and %d reduce/reduce conflicts%s, but found %d and %d",
				want.ShiftReduce, want.ReduceReduce, of, shiftReduce, reduceReduce))
		}
	}
	if want := g.Settings.Expect; want != nil {
		shiftReduce, reduceReduce := a.CountConflicts()
		compare(want, "", shiftReduce, reduceReduce)
	}
	if !slices.ContainsFunc(g.Rules, func(r spec.Rule) bool { return r.Expect != nil }) {
		return list
	}

	// The rules that shorthand makes of one share its expectation.
	found := map[*spec.Expectation][2]int{}
	for id := range a.States {
		countByRule(&a.States[id], func(rule spec.RuleID, shiftReduce, reduceReduce int) {
			sum := found[g.Rules[rule].Expect]
			found[g.Rules[rule].Expect] = [2]int{sum[0] + shiftReduce, sum[1] + reduceReduce}
		})
	}
	done := map[*spec.Expectation]bool{nil: true}
	for _, rule := range g.Rules {
		if want := rule.Expect; !done[want] {
			done[want] = true
			compare(want, " for this rule", found[want][0], found[want][1])
		}
	}
	return list
}

// countByRule counts as Bison does for a rule, and not as goyacc does for a grammar.
// On each token that precedence has left to it, a reduction has one conflict with
// the shift, if that is left too, and one with each other reduction.
func countByRule(state *lalr.State, count func(rule spec.RuleID, shiftReduce, reduceReduce int)) {
	type claim struct {
		rule  spec.RuleID
		token spec.SymbolID
	}
	lostReduction, lostShift := map[claim]bool{}, map[spec.SymbolID]bool{}
	for _, r := range state.Resolutions {
		lostReduction[claim{r.Rule, r.Token}] = r.Choice != lalr.Reduce
		lostShift[r.Token] = lostShift[r.Token] || r.Choice != lalr.Shift
	}
	claimants := map[spec.SymbolID][]spec.RuleID{}
	for _, r := range state.Reductions {
		for token := range r.Lookahead.All() {
			if !lostReduction[claim{r.Rule, token}] {
				claimants[token] = append(claimants[token], r.Rule)
			}
		}
	}
	for token, rules := range claimants {
		shifts := 0
		if _, ok := state.Next(token); ok && !lostShift[token] || token == spec.End && state.Accepts {
			shifts = 1
		}
		for _, rule := range rules {
			count(rule, shifts, len(rules)-1)
		}
	}
}
