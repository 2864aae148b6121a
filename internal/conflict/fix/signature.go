package fix

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A signature names a conflict in a way that outlasts an edit, which numbers the
// states, rules and tokens anew: by its token and its rules as they are written.
// The conflicts of several states may share one.
type signature struct {
	token, rule, rival string // rival is "" unless both are reductions

	// kernel tells states apart by a hash of their items. It is 0 where the drafts
	// that are compared have different rules.
	kernel uint64
}

// ruleName returns a rule as it is written, without actions.
func (d *draft) ruleName(id spec.RuleID) string {
	if d.ruleNames == nil {
		d.ruleNames = make([]string, len(d.g.Rules))
	}
	if d.ruleNames[id] == "" {
		d.ruleNames[id] = d.spellWritten(&d.g.Rules[id])
	}
	return d.ruleNames[id]
}

func (d *draft) spellWritten(rule *spec.Rule) string {
	switch {
	case rule.Origin.Kind == spec.MidRuleAction:
		return "$$: " + d.text()[d.offset(rule.Origin.Span.Start):d.offset(rule.Origin.Span.End)]
	case rule.Origin.Text != "":
		return rule.Origin.Text
	}
	var words []string
	for _, symbol := range rule.RHS {
		if !d.g.Symbols[symbol].IsMidRule() {
			words = append(words, d.g.Name(symbol))
		}
	}
	return spellRule(d.g.Name(rule.LHS), words)
}

func spellRule(lhs string, words []string) string {
	if len(words) == 0 {
		return lhs + ": %empty"
	}
	return lhs + ": " + strings.Join(words, " ")
}

// contest returns the signature of a rule against the shift of a token.
func (d *draft) contest(state lalr.StateID, token spec.SymbolID, rule spec.RuleID, byState bool) signature {
	s := signature{token: d.g.Symbols[token].Name, rule: d.ruleName(rule)}
	if byState {
		for _, item := range d.a.States[state].Kernel {
			s.kernel = (s.kernel<<7 ^ s.kernel>>57 ^ uint64(item.Rule)<<24 ^ uint64(item.Dot+1)) * 0x9E3779B97F4A7C15
		}
	}
	return s
}

func (d *draft) signature(c lalr.Conflict, byState bool) signature {
	s := d.contest(c.State, c.Rival.Token, c.Rule, byState)
	if c.Rival.Kind == lalr.Reduce {
		other := d.ruleName(c.Rival.Rule())
		s.rule, s.rival = min(s.rule, other), max(s.rule, other)
	}
	return s
}

func (d *draft) signatures(conflicts []lalr.Conflict, byState bool) map[signature]bool {
	set := make(map[signature]bool, len(conflicts))
	for _, c := range conflicts {
		set[d.signature(c, byState)] = true
	}
	return set
}

// resolutions returns what precedence has chosen, by signature.
func (d *draft) resolutions(byState bool) map[signature]lalr.ActionKind {
	chosen := map[signature]lalr.ActionKind{}
	for id := range lalr.StateID(len(d.a.States)) {
		for _, r := range d.a.States[id].Resolutions {
			chosen[d.contest(id, r.Token, r.Rule, byState)] = r.Choice
		}
	}
	return chosen
}

// outline leaves of a signature only the token and the left sides, which stay the
// same when a step rewrites the rule.
func (s signature) outline() signature {
	rule, _, _ := strings.Cut(s.rule, ": ")
	rival, _, _ := strings.Cut(s.rival, ": ")
	return signature{token: s.token, rule: rule, rival: rival}
}

// leftOver returns the conflicts of a later draft that a fix for the conflicts
// own has yet to remove: those same ones, and those that it has brought.
// Another group's conflict in a rule that has been rewritten is not new.
func (d *draft) leftOver(own []lalr.Conflict, later *draft, byState bool) []lalr.Conflict {
	mine, before, after := d.signatures(own, byState), d.signatures(d.a.Conflicts, byState), later.signatures(later.a.Conflicts, byState)
	vacant := map[signature]int{}
	for s := range before {
		if !mine[s] && !after[s] && !byState {
			vacant[s.outline()]++
		}
	}
	isLeft := map[signature]bool{}
	return slices.DeleteFunc(slices.Clone(later.a.Conflicts), func(c lalr.Conflict) bool {
		s := later.signature(c, byState)
		if _, known := isLeft[s]; !known {
			switch isLeft[s] = mine[s]; {
			case before[s]:
			case vacant[s.outline()] > 0:
				vacant[s.outline()]--
			default:
				isLeft[s] = true
			}
		}
		return !isLeft[s]
	})
}
