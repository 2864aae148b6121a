package check

import (
	"fmt"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// checkDuplicates reports each rule that has the symbols of an earlier one.
func (l *linter) checkDuplicates() {
	l.duplicate = make([]bool, len(l.Rules))
	first := map[string]spec.RuleID{}
	for id := range spec.RuleID(len(l.Rules)) {
		rule := &l.Rules[id]
		key := fmt.Sprint(rule.LHS, rule.RHS)
		earlier, ok := first[key]
		switch l.duplicate[id] = ok; {
		case !ok:
			first[key] = id
		case l.Rules[earlier].Origin.Span == rule.Origin.Span && rule.Origin.Text != "":
			l.warn("duplicate-rule", aboutRule(l.Grammar, id, "the rule (%s) can match (%s) in two ways", rule.Origin.Text, spell.Rule(l.Grammar, id)))
		default:
			l.warn("duplicate-rule", aboutRule(l.Grammar, id, "%s is the same as that at line %d", ruleName(l.Grammar, id), l.Rules[earlier].Pos.Line))
		}
	}
}

// checkReduced reports the rules that the parser cannot reduce.
func (l *linter) checkReduced(a *lalr.Automaton) {
	losers, cutOff := DeadRules(a)
	for _, id := range losers {
		if l.reachable[l.Rules[id].LHS] && !l.duplicate[id] {
			l.warn("never-reduced", aboutRule(l.Grammar, id, "%s is never reduced: it loses to another action on every token", ruleName(l.Grammar, id)))
		}
	}
	for _, id := range cutOff {
		l.warn("unreachable-rule", aboutRule(l.Grammar, id, "precedence has made %s unreachable: it takes away a shift on every way there", ruleName(l.Grammar, id)))
	}
}

// DeadRules returns the rules that lose to another action on every token, and
// those that only states cut off by precedence would reduce. Under %glr-parser a
// rule that loses a conflict is still tried, and so is not dead.
func DeadRules(a *lalr.Automaton) (losers, cutOff []spec.RuleID) {
	g := a.Grammar
	reached := reachedStates(a)
	live, liveAnywhere := make([]bool, len(g.Rules)), make([]bool, len(g.Rules))
	for id := range lalr.StateID(len(a.States)) {
		mark := func(action cell.Action) {
			if action.Kind == lalr.Reduce {
				live[action.Target], liveAnywhere[action.Target] = live[action.Target] || reached[id], true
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
		if liveAnywhere[id] && !live[id] {
			cutOff = append(cutOff, id)
		}
	}
	return slices.DeleteFunc(slices.Clone(a.NeverReduced), func(id spec.RuleID) bool { return liveAnywhere[id] }), cutOff
}

// reachedStates marks the states that gotos and the shifts that are left lead to.
func reachedStates(a *lalr.Automaton) []bool {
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
		for _, action := range a.States[queue[0]].Actions {
			if action.Kind == lalr.Shift {
				reach(action.To())
			}
		}
		for _, t := range a.Gotos(queue[0]) {
			reach(t.To)
		}
	}
	return reached
}
