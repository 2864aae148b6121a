package check

import (
	"fmt"

	"github.com/gaur-yacc/gaur/internal/automaton/audit"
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
	losers, cutOff := audit.DeadRules(a)
	for _, id := range losers {
		if l.reachable[l.Rules[id].LHS] && !l.duplicate[id] {
			l.warn("never-reduced", aboutRule(l.Grammar, id, "%s is never reduced: it loses to another action on every token", ruleName(l.Grammar, id)))
		}
	}
	for _, id := range cutOff {
		l.warn("unreachable-rule", aboutRule(l.Grammar, id, "precedence has made %s unreachable: it takes away a shift on every way there", ruleName(l.Grammar, id)))
	}
}
