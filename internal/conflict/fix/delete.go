package fix

import (
	"fmt"
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// deleteDuplicates proposes to delete the later of two rules that are the same.
// The earlier one always wins, so the parser stays as it is.
func (d *draft) deleteDuplicates(conflicts []lalr.Conflict) (steps []step) {
	done := map[*alternative]bool{}
	for _, c := range conflicts {
		if c.Rival.Kind != lalr.Reduce {
			continue
		}
		first, second := d.alternativeOf(min(c.Rule, c.Rival.Rule())), d.alternativeOf(max(c.Rule, c.Rival.Rule()))
		if first == nil || second == nil || first == second || done[second] || first.lhs != second.lhs || !slices.Equal(first.words, second.words) || !d.isDead(second) && !d.g.Settings.GLR {
			continue
		}
		done[second] = true
		s := step{kind: Duplicate, reshaped: []string{first.lhs}}
		s.title = fmt.Sprintf("remove the second of two rules that are the same, at lines %d and %d", d.line(first.Start), d.line(second.Start))
		if second.hasMidRule || second.hasCode() && !d.sameCode(first.action, second.action) {
			d.removeAlternative(&s, second, "the same rule as an earlier one")
			s.say("comment out the second ", second.String(), "")
			s.notes = []string{"Their actions differ, and that of the second never runs. If one of the rules has a slip, mend that instead."}
		} else {
			d.removeAlternative(&s, second, "")
			s.say("delete the second ", second.String(), "")
		}
		steps = append(steps, s)
	}
	return steps
}

// Limits on the rules that are tested for redundancy.
const (
	maxRedundantLength = 8
	maxRedundantTests  = 60
)

// deleteRedundant proposes to delete a rule that the others imply, as
// rules: %empty | rules rule imply rules: rule.
func (d *draft) deleteRedundant(p parties) (steps []step) {
	tests := 0
	for _, symbol := range p.nonterminals {
		alternatives := d.alternatives(symbol)
		// Backwards, since of two rules that imply each other the first is in use.
		for _, a := range slices.Backward(alternatives) {
			if len(alternatives) < 2 || len(a.rules) != 1 || !a.isPlain() || p.derived != nil && !slices.Contains(p.derived, a.rules[0]) {
				continue
			}
			// e e and '-' e imply e '-' e, but do not mean it.
			if r := d.roleOf(a.rules[0]); r.isInfix() && r.operator != spec.End && r.ranks[0] > rankOf[","] {
				continue
			}
			if tests++; tests > maxRedundantTests || !d.isImplied(a.rules[0], false) {
				continue
			}
			s := step{kind: Redundant, title: "delete a redundant rule", reshaped: []string{a.lhs}}
			s.say("delete ", a.String(), fmt.Sprintf(" at line %d, which the other rules imply", d.line(a.Start)))
			if !d.isDead(a) {
				if d.regroup(&s, symbol); !d.isImplied(a.rules[0], true) && d.hasCode() {
					s.doubt = "Check that the actions of the other rules do the same for such input."
				}
			}
			if a.hasCode() {
				d.removeAlternative(&s, a, "implied by the other rules")
			} else {
				d.removeAlternative(&s, a, "")
			}
			steps = append(steps, s)
		}
	}
	return steps
}

// isImplied reports whether the left side of a rule derives its right side by the
// other rules, or only by its own. It finds which symbols derive each part of that, from its end back.
func (d *draft) isImplied(id spec.RuleID, onlyOwn bool) bool {
	target := d.g.Rules[id].RHS
	if len(target) > maxRedundantLength {
		return false
	}
	var usable []*spec.Rule
	for other := range d.g.Rules {
		rule := &d.g.Rules[other]
		if other != int(id) && (!onlyOwn || rule.LHS == d.g.Rules[id].LHS) &&
			!slices.ContainsFunc(rule.RHS, func(s spec.SymbolID) bool { return d.g.IsToken(s) && !slices.Contains(target, s) }) {
			usable = append(usable, rule)
		}
	}
	// Bit j of ends[symbol][i] says that the symbol derives target[i:j].
	ends := make([][maxRedundantLength + 1]uint16, len(d.g.Symbols))
	for i, symbol := range target {
		ends[symbol][i] = 1 << (i + 1)
	}
	for from := len(target); from >= 0; from-- {
		for changed := true; changed; {
			changed = false
			for _, rule := range usable {
				reached := uint16(1) << from
				for k := 0; k < len(rule.RHS) && reached != 0; k++ {
					var next uint16
					for at := from; at <= len(target); at++ {
						if reached>>at&1 != 0 {
							next |= ends[rule.RHS[k]][at]
						}
					}
					reached = next
				}
				if known := &ends[rule.LHS][from]; reached&^*known != 0 {
					*known, changed = *known|reached, true
				}
			}
		}
	}
	return ends[d.g.Rules[id].LHS][0]>>len(target)&1 != 0
}
