package fix

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Two operators overlap if one ends in all of the other: e BETWEEN e AND e and e AND e, or
// e IS NOT e and NOT e. Both can then be reduced at once, which no precedence settles.

// overlap orders two rules by their length, and reports whether they are such operators.
func (d *draft) overlap(a, b spec.RuleID) (long, short spec.RuleID, ok bool) {
	if long, short = a, b; len(d.g.Rules[long].RHS) < len(d.g.Rules[short].RHS) {
		long, short = short, long
	}
	return long, short, len(d.g.Rules[long].RHS) > len(d.g.Rules[short].RHS) && d.roleOf(long).isInfix() && d.roleOf(short).closes
}

func (d *draft) isOverlap(c lalr.Conflict) bool {
	if c.Rival.Kind != lalr.Reduce {
		return false
	}
	_, _, ok := d.overlap(c.Rule, c.Rival.Rule())
	return ok
}

// rivalReductions returns the pairs of rules that compete for a token. While a shift
// beats both, each has a conflict of its own with that.
func (d *draft) rivalReductions() (pairs [][2]spec.RuleID) {
	type place struct {
		state lalr.StateID
		token spec.SymbolID
	}
	seen := map[place]spec.RuleID{}
	for _, c := range d.a.Conflicts {
		p := place{c.State, c.Rival.Token}
		if c.Rival.Kind == lalr.Reduce {
			pairs = append(pairs, [2]spec.RuleID{c.Rival.Rule(), c.Rule})
		} else if other, ok := seen[p]; ok {
			pairs = append(pairs, [2]spec.RuleID{other, c.Rule})
		}
		seen[p] = c.Rule
	}
	return pairs
}

// lowerPrefixes gives a prefix operator the rank of a looser infix one that ends in it. Were '-' e
// tighter than '*', then beside e e it would be reduced in a - b • * c, which would be read as a (-b) * c.
func (d *draft) lowerPrefixes() {
	for _, pair := range d.rivalReductions() {
		long, short, ok := d.overlap(pair[0], pair[1])
		infix, prefix := d.roleOf(long), d.roleOf(short)
		if ok && infix.operator != spec.End && !prefix.opens && prefix.ranks[0] > infix.ranks[0] {
			d.roles[short] = role{closes: true, ranks: infix.ranks, isListed: infix.isListed}
		}
	}
}

// promote adds to a step the moves that let the longer of two overlapping rules win,
// once its operator is ranked. Otherwise the parser takes the AND of a BETWEEN b AND c
// for the operator, and waits for another.
func (d *draft) promote(s *step, isRanked func(spec.SymbolID) bool) {
	moved := map[*alternative]bool{}
	for _, pair := range d.rivalReductions() {
		long, short, ok := d.overlap(pair[0], pair[1])
		if !ok || long < short || !isRanked(d.roleOf(long).operator) {
			continue
		}
		a, rival := d.alternativeOf(long), d.alternativeOf(short)
		if a == nil || rival == nil || moved[a] || a == rival || a.lhs != rival.lhs {
			continue
		}
		moved[a], s.reorders, s.levels = true, true, nil
		d.moveBefore(s, a, rival)
		s.say("move ", a.String(), " before "+rival.String()+", so that it wins")
	}
}

// promotions proposes promote alone, for operators that the author has ranked.
func (d *draft) promotions(conflicts []lalr.Conflict) []step {
	s := step{kind: Operators, title: "let the longer of two operators win", needs: Longest, isPartial: true, addsLevels: true}
	if slices.ContainsFunc(conflicts, d.isOverlap) {
		d.promote(&s, func(token spec.SymbolID) bool { return d.level(token) != 0 })
	}
	if len(s.edits) == 0 {
		return nil
	}
	return []step{s}
}
