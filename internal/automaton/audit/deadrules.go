package audit

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// DeadRules returns the rules that lose to another action on every token, and
// those that only states cut off by precedence would reduce. Under %glr-parser a
// rule that loses a conflict is still tried, and so is not dead.
func DeadRules(a *lalr.Automaton) (losers, cutOff []spec.RuleID) {
	g := a.Grammar
	reached := reachedStates(a, func(state *lalr.State, t lalr.Transition) bool { return state.Action(t.Symbol).Kind == lalr.Shift })
	live := make([]bool, len(g.Rules))
	for id := range lalr.StateID(len(a.States)) {
		mark := func(action cell.Action) {
			if action.Kind == lalr.Reduce && reached[id] {
				live[action.Target] = true
			}
		}
		state := &a.States[id]
		if state.Default != 0 {
			mark(cell.Action{Kind: lalr.Reduce, Target: int(state.Default)})
		}
		for _, action := range state.Actions {
			mark(cell.Of(action))
		}
		if g.Settings.GLR {
			for _, c := range cell.Contests(a, id) {
				for _, action := range c.Actions {
					mark(action)
				}
			}
		}
	}
	for id := range spec.RuleID(len(g.Rules)) {
		if _, loses := slices.BinarySearch(a.NeverReduced, id); !loses && !live[id] && !slices.Contains(g.Starts, id) {
			cutOff = append(cutOff, id)
		}
	}
	return a.NeverReduced, cutOff
}

// reachedStates marks the states that gotos and some of the shifts lead to.
func reachedStates(a *lalr.Automaton, shifts func(*lalr.State, lalr.Transition) bool) []bool {
	reached := make([]bool, len(a.States))
	var queue []lalr.StateID
	reach := func(id lalr.StateID) {
		if !reached[id] {
			reached[id], queue = true, append(queue, id)
		}
	}
	for start := range a.Grammar.Starts {
		reach(lalr.StateID(start))
	}
	for ; len(queue) > 0; queue = queue[1:] {
		state := &a.States[queue[0]]
		for _, t := range state.Transitions {
			if !reached[t.To] && (!a.Grammar.IsToken(t.Symbol) || shifts(state, t)) {
				reach(t.To)
			}
		}
	}
	return reached
}
