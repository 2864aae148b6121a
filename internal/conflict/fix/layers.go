package fix

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
	"github.com/gaur-yacc/gaur/spec"
)

// Precedence compares a rule with a token, wherever they meet. That is too little
// for an operator whose own words are operators too, as in e BETWEEN e AND e. Its
// cure is a grammar in layers, which has fewer sentences and so is left to the author.

// overlap returns the two rules of a conflict between operators of which one ends
// in all of the other: e BETWEEN e AND e and e AND e, or e IS NOT e and NOT e.
func (o *operators) overlap(c lalr.Conflict) (long, short spec.RuleID, ok bool) {
	if c.Rival.Kind != lalr.Reduce {
		return 0, 0, false
	}
	return o.overlapOf(c.Rule, c.Rival.Rule())
}

func (o *operators) overlapOf(a, b spec.RuleID) (long, short spec.RuleID, ok bool) {
	if long, short = a, b; len(o.g.Rules[long].RHS) < len(o.g.Rules[short].RHS) {
		long, short = short, long
	}
	return long, short, len(o.g.Rules[long].RHS) > len(o.g.Rules[short].RHS) && o.roleOf(long).isInfix && o.endsInOperand(short)
}

func (o *operators) endsInOperand(id spec.RuleID) bool {
	r := o.roleOf(id)
	return r.isInfix || r.rank != 0 && r.rank != rankPostfix && r.operator == spec.End
}

// shadowedPrefixes returns, for a prefix rule that is the end of a looser infix rule,
// the role of that. Were '-' e tighter than '*', then beside e e it would be reduced
// in a - b • * c, and that would be read as a (-b) * c.
func (o *operators) shadowedPrefixes() map[spec.RuleID]role {
	shadowed := map[spec.RuleID]role{}
	for _, pair := range o.rivalReductions() {
		long, short, ok := o.overlapOf(pair[0], pair[1])
		if infix, prefix := o.roleOf(long), o.roleOf(short); ok && infix.operator != spec.End && !prefix.isInfix && prefix.rank > infix.rank {
			shadowed[short] = infix
		}
	}
	return shadowed
}

// oddOperators returns those that may go on after their second operand, as LIKE
// does with ESCAPE. A level for one of them may cut off the rest of its rule.
func (o *operators) oddOperators() map[spec.SymbolID]bool {
	odd := map[spec.SymbolID]bool{}
	for _, c := range o.a.Conflicts {
		for _, item := range o.shiftItems(c) {
			if r := o.roleOf(item.Rule); item.Dot > 1 && r.isInfix && r.operator != spec.End {
				odd[r.operator] = true
			}
		}
	}
	return odd
}

// promote adds to a step the moves that let the longer of two overlapping rules win,
// once its operator is ranked. Otherwise the parser takes the AND of a BETWEEN b AND c
// for the operator, and waits for another.
func (o *operators) promote(s *step, isRanked func(spec.SymbolID) bool) {
	moved := map[*alternative]bool{}
	for _, pair := range o.rivalReductions() {
		long, short, ok := o.overlapOf(pair[0], pair[1])
		if !ok || long < short || !isRanked(o.roleOf(long).operator) {
			continue
		}
		a, rival := o.alternativeOf(long), o.alternativeOf(short)
		if a == nil || rival == nil || moved[a] || a == rival || a.lhs != rival.lhs {
			continue
		}
		moved[a], s.reorders = true, true
		o.moveBefore(s, a, rival)
		s.say("move ", a.String(), " before "+rival.String()+", so that it wins")
	}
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

// withoutOverlaps returns those of some conflicts that precedence might settle.
func (d *draft) withoutOverlaps(conflicts []lalr.Conflict) []lalr.Conflict {
	o := newOperators(d)
	return slices.DeleteFunc(slices.Clone(conflicts), func(c lalr.Conflict) bool { _, _, ok := o.overlap(c); return ok })
}

// moveBefore moves an alternative, with the edits that a step has made in it, and
// with a comment that ends its line.
func (d *draft) moveBefore(s *step, a, other *alternative) {
	start, end := d.separator(a).End, a.End
	body := d.text()[start:end]
	isInside := func(e source.Edit) bool { return start <= e.Start && e.End <= end }
	for _, e := range slices.Backward(s.edits) { // there is one %prec at most
		if isInside(e) {
			body = body[:e.Start-start] + e.Text + body[e.End-start:]
		}
	}
	s.edits = slices.DeleteFunc(s.edits, isInside)

	bar, after := d.separator(other), " |"
	indent, beginsLine := d.indentation(bar.Start)
	own, standsAlone := d.indentation(a.Start)
	lineEnd, endsLine := d.lineEnd(end)
	switch {
	case standsAlone && endsLine && d.tree.Text(d.separator(a)) == "|":
		s.replace(syntax.Span{Start: a.Start - len(own), End: lineEnd}, "")
		after = d.text()[end:lineEnd] + own + "|"
	case beginsLine:
		after = "\n" + indent + "|"
		fallthrough
	default:
		d.removeAlternative(s, a, "")
	}
	s.insert(bar.End, body+after)
}

// promotions proposes promote alone, for operators that the author has ranked.
func (d *draft) promotions(conflicts []lalr.Conflict) []step {
	if len(d.withoutOverlaps(conflicts)) == len(conflicts) {
		return nil
	}
	s := step{kind: Operators, title: "let the longer of two operators win", mayReread: true, isPartial: true}
	if newOperators(d).promote(&s, func(token spec.SymbolID) bool { return d.level(token) != 0 }); len(s.edits) == 0 {
		return nil
	}
	return []step{s}
}

// isOverOperands reports whether the group is an ambiguity between operators alone.
// More lookahead is then beside the point.
func (g *groupSearch) isOverOperands() bool {
	if g.Cause() != explain.Ambiguity {
		return false
	}
	o := newOperators(g.root)
	return !slices.ContainsFunc(g.own, func(c lalr.Conflict) bool {
		if c.Rival.Kind == lalr.Reduce {
			return !o.endsInOperand(c.Rule) || !o.endsInOperand(c.Rival.Rule())
		}
		// SIZEOF '(' type ')' ends where the operand of a cast begins.
		awaitsOperand := func(item lalr.Item) bool {
			return item.Dot > 1 && int(item.Dot) == len(o.g.Rules[item.Rule].RHS)-1 && o.endsInOperand(item.Rule)
		}
		return !o.endsInOperand(c.Rule) && !slices.ContainsFunc(o.a.States[c.State].Kernel, awaitsOperand)
	})
}

// adviseLayers says what to do about operators for which there is no cure.
func (g *groupSearch) adviseLayers() {
	if slices.ContainsFunc(g.Fixes, func(f Fix) bool { return f.Cures }) || g.Unfinished || !g.isOverOperands() {
		return
	}
	o, why := newOperators(g.root), "No precedence was found that settles this and keeps every sentence."
	for _, c := range g.own {
		if long, short, ok := o.overlap(c); ok {
			why = "Precedence cannot choose between " + o.ruleName(long) + " and " + o.ruleName(short) + ", which end alike."
			break
		}
	}
	g.Advice = why + " Split the expressions into layers, such as cond and expr, so that each operand holds only the operators that may stand there:" +
		" see \"Layers\" in docs/conflicts.md."
}
