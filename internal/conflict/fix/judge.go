package fix

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/diff"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A trial decides whether an attempt that has removed conflicts is a fix, and what it needs.
type trial struct {
	*groupSearch
	attempt
	last *step
	fix  Fix

	isRewritten bool // its rules or its states are not the root's
	ranksAgreed bool // it regroups operators on which languages agree
	isProved    bool // no input that was accepted is read differently
}

// judge adds an attempt to the group, if it is a fix.
func (g *groupSearch) judge(a attempt) {
	t := &trial{groupSearch: g, attempt: a, last: &a.steps[len(a.steps)-1]}
	f := &t.fix
	f.Kind, f.Cures, f.IsAlternative = a.steps[0].kind, len(a.left) == 0, t.last.isAlternative
	var reshaped []string
	for _, s := range a.steps {
		reshaped, t.isRewritten = append(reshaped, s.reshaped...), t.isRewritten || !s.addsLevels || s.reorders
		f.Changes, f.Notes = append(f.Changes, s.changes...), append(f.Notes, s.notes...)
		f.Needs, f.Doubt = f.Needs|s.needs, cmp.Or(f.Doubt, s.doubt)
	}
	result := a.draft
	if lower := result.lowerExpect(); len(lower.edits) > 0 && a.steps[0].flag == "" {
		result, f.Changes = g.build(result, &lower), append(f.Changes, lower.changes...)
	}
	isKnown := func(other Fix) bool {
		return other.result != nil && other.result.text() == result.text() && a.steps[0].flag == ""
	}
	if result == nil || slices.ContainsFunc(g.Fixes, isKnown) || a.steps[0].flag == "" && g.root.bringsFaults(result) || !t.weighLevels() {
		return
	}
	f.Doubt = cmp.Or(f.Doubt, g.root.changedValues(result))
	if t.weighParsers(); !g.allows(f) && g.onlyAllowed {
		return
	}
	c := g.compare(a.draft, reshaped, len(reshaped) > 0 || t.last.reorders)
	f.acceptsRefused = g.refused != nil && c.Accepts(*g.refused)
	switch {
	case !t.weighSentences(c):
		return
	case len(g.own) == 0 && !f.acceptsRefused: // a hidden conflict is as it was
		return
	case !f.acceptsRefused && len(a.draft.a.Conflicts) >= len(g.root.a.Conflicts):
		return // the conflicts have only gone among those of another group
	}
	if f.Edits = result.history[len(result.history)-1]; len(result.history) > len(g.root.history)+1 {
		f.Edits = diff.Edits(g.root.text(), result.text())
	}
	f.Title, f.Notes, f.result = t.title(), slices.Compact(slices.Concat(t.effectOnInputs(c), f.Notes)), result
	if !f.Cures {
		f.Notes = append(f.Notes, fmt.Sprintf("It leaves %d of the grammar's %d choices.", len(result.a.Conflicts), len(g.root.a.Conflicts)))
	} else if len(a.steps) == 1 {
		f.Setting = t.setting()
	}
	g.Fixes = append(g.Fixes, *f)
}

func (t *trial) title() string {
	var titles []string
	for _, s := range t.steps {
		if titles = append(titles, s.title); s.keepsShift && t.fix.Needs&Longest != 0 {
			titles[len(titles)-1] = "let the longest reading win"
		}
	}
	title := strings.Join(titles, ", and ")
	return strings.ToUpper(title[:1]) + title[1:]
}

// setting returns a fix of one step in the terms of package lalr/explain, or nil if those cannot say it.
func (t *trial) setting() *Setting {
	s := &Setting{Settles: len(t.root.a.Conflicts) - len(t.draft.a.Conflicts) - len(t.own)}
	if t.last.kind == Construction {
		s.Construction, s.Settles = t.draft.a.Construction, max(s.Settles, 0)
		return s
	}
	if t.last.levels == nil || len(t.own) == 0 {
		return nil
	}
	chosen, own := t.draft.resolutions(true), t.root.signatures(t.own, true)
	s.Levels, s.Keeps = *t.last.levels, chosen[t.root.signature(t.Conflicts[t.Lead].Conflict, true)]
	for _, c := range t.root.a.Conflicts {
		if choice, ok := chosen[t.root.signature(c, true)]; ok && choice != lalr.Shift && !own[t.root.signature(c, true)] {
			s.Changes++
		}
	}
	return s
}

// weighLevels looks at each conflict that the last step has settled by precedence. To
// settle one between operators is a decision even if the shift still wins, since nothing
// then tells the author of the question. It reports false if one is settled wrongly.
func (t *trial) weighLevels() bool {
	if !t.last.addsLevels {
		return true
	}
	chosen := t.draft.resolutions(!t.last.reorders)
	for _, c := range t.from.a.Conflicts {
		choice, isSettled := chosen[t.from.contest(c.State, c.Rival.Token, c.Rule, !t.last.reorders)]
		k, isClash := t.from.clashOf(c)
		// Under %glr-parser the reduction is in use too, and sentences cannot show that no input needs it.
		if t.root.g.Settings.GLR && isSettled && choice == lalr.Shift && t.fix.Needs&Longest == 0 && !t.last.keepsShift && (!isClash || t.from.hasOtherUse(k)) {
			t.fix.Needs |= Longest
			t.fix.Notes = append(t.fix.Notes, "The parser then no longer tries to end "+t.from.describeRule(c.Rule)+" before "+spell.Symbol(t.from.g, c.Rival.Token)+", which some input may need.")
		}
		switch {
		case !isSettled || c.Rival.Kind == lalr.Reduce || t.last.isAlternative:
		case t.last.keepsShift && (choice != lalr.Shift || isClash && k.forbidsShift()), !isClash && choice != lalr.Shift:
			return false
		case !isClash || choice == k.agreed() && choice != lalr.Fail:
		case t.last.keepsShift:
			t.fix.Needs |= Longest
		default:
			t.fix.Needs |= Guess
		}
	}
	return true
}

// weighParsers compares the parsers on all inputs.
func (t *trial) weighParsers() {
	f, root := &t.fix, t.root
	found, cost := compareParsers(root, t.draft, t.steps)
	t.spent += cost
	for _, now := range found.rereads {
		t.weighRereading(now)
	}
	t.isProved = len(found.rereads) == 0 && !found.unproved && !found.cutShort && found.keyword == spec.End && f.Doubt == "" && !root.g.Settings.GLR
	if scanner.IsContextual(root.g, found.keyword) {
		f.Doubt = cmp.Or(f.Doubt, fmt.Sprintf("Check the inputs in which %%contextual keeps the lexer from matching %s, since that can then come in more places.", spell.Symbol(root.g, found.keyword)))
	} else if found.keyword != spec.End {
		f.Doubt = cmp.Or(f.Doubt, fmt.Sprintf("Check the inputs in which %%fallback reads %s as %s, since the keyword can then come in more places.",
			spell.Symbol(root.g, found.keyword), spell.Symbol(root.g, root.g.Symbols[found.keyword].Fallback)))
	}
	isRanking := t.ranksAgreed && !slices.ContainsFunc(t.steps, func(s step) bool { return !s.addsLevels && !s.isForPrecedence })
	timing := func(format string, args ...any) {
		f.Needs, f.Notes = f.Needs|Timing, append(f.Notes, fmt.Sprintf(format, args...))
	}
	// An operator that is reduced at once needs no lookahead. That is a part of ranking it, unless the lexer can tell.
	skewed := found.skewed
	if isRanking || f.Needs&Guess != 0 && !t.isRewritten {
		skewed = slices.DeleteFunc(slices.Clone(skewed), func(id spec.RuleID) bool { return !root.ruleMeetsLexer(id) })
	}
	var h hazards
	if t.isRewritten || len(found.rereads) > 0 && root.meetsLexer(parsed(root.g.Go.AfterReduce)) {
		h = root.findHazards()
	}
	switch {
	case h.stack != "" && f.Kind != Construction:
		f.Doubt = cmp.Or(f.Doubt, "Check the actions that use "+h.stack+", since other symbols then lie on the stack.")
	case f.Needs&Timing != 0 || f.Doubt != "":
	case found.moved != 0:
		timing("The action of %s then runs at another time.", root.describeRule(found.moved))
	case len(skewed) > 0:
		timing("The action of %s then runs on the other side of a call of the lexer.", root.describeRule(skewed[0]))
	case found.cutShort:
		timing("Where an action accepts the input before its end, the token that follows may then be a syntax error.")
	case h.moves != "":
		timing("The parser then makes other moves, which %s may show.", h.moves)
	case t.isRewritten && f.Kind != Construction && root.g.Settings.Locations && (root.hasTail() || t.draft.hasTail()):
		timing("A rule has so many variants that an empty inlined symbol takes no place in it, so a location may then start elsewhere.")
	case found.unproved || found.added:
		timing("It could not be proved that each action then runs as it does now.")
	case root.g.Settings.GLR && f.Needs == 0 && (!isRanking && root.hasCode() || root.anyMeetsLexer()):
		timing("The parser then reads less far ahead of the actions.")
	case len(found.skewed) > 0:
		f.Notes = append(f.Notes, "The action of "+root.describeRule(found.skewed[0])+" may then run before the next token is read.")
	}
	// Under %glr-parser the losing side is in use too.
	if root.g.Settings.GLR && t.last.keepsShift {
		f.Needs |= Longest
	}
}

// weighRereading says what it needs that the new parser makes a choice which the old one did not.
func (t *trial) weighRereading(now simulate.Choice) {
	isClash, isAgreed := false, true
	for _, r := range t.draft.a.States[now.State].Resolutions {
		if r.Token == now.Token && r.Choice != lalr.Shift {
			k, ok := t.draft.clashAt(now.State, now.Token, r.Rule)
			// What the author's own %nonassoc forbids was never meant to be accepted.
			isClash, isAgreed = isClash || ok, isAgreed && ok && (r.Choice == lalr.Fail || k.agreed() == lalr.Reduce)
		}
	}
	switch f := &t.fix; {
	case isClash && isAgreed:
		t.ranksAgreed = true
	case t.last.reorders:
	case isClash || t.last.isAlternative:
		f.Needs |= Guess
	case t.last.keepsShift:
		f.Needs |= Longest
	default:
		f.Doubt = cmp.Or(f.Doubt, "Check that the parser still reads each input as you mean it.")
	}
}

// weighSentences takes in what the two parsers have made of some sentences, and reports
// false if the attempt does harm.
func (t *trial) weighSentences(c *sentences.Comparison) bool {
	f := &t.fix
	switch lost := cmp.Or(c.Lost, c.RuledOut); {
	case lost == nil:
	case t.last.keepsShift && !t.root.g.Settings.GLR: // which has the longest reading without a price
		f.Needs |= Longest
	case c.Lost == nil && t.last.addsLevels:
		f.Needs = cmp.Or(f.Needs, Longest)
	default:
		if !f.IsAlternative {
			t.Harmful = cmp.Or(t.Harmful, &Harm{t.title(), *lost})
		}
		return false
	}
	if c.Reread != nil && f.Needs&(Guess|Longest) == 0 && !t.ranksAgreed {
		f.Doubt = cmp.Or(f.Doubt, "Check that the new reading is the one that you want.")
	}
	return true
}

// effectOnInputs words what a comparison has found.
func (t *trial) effectOnInputs(c *sentences.Comparison) (notes []string) {
	g := t.root.g
	if t.fix.acceptsRefused {
		notes = append(notes, "The parser then accepts "+cause.Spell(g, *t.refused)+".")
	}
	if c.Reread != nil {
		if readings, differ := contrast(t.root, t.draft, t.root.g, *c.Reread); differ {
			notes = append(notes, "It changes how some inputs are read: "+readings[0]+" becomes "+readings[1]+".")
		}
	}
	switch {
	case c.Lost != nil:
		return append(notes, "The price is that the parser then refuses "+cause.Spell(g, *c.Lost)+".")
	case c.Reread != nil:
	case t.isProved && t.isRewritten && t.root.recovers():
		notes = append(notes, "Each input that has no syntax error now is read as before. After an error it may recover by another rule.")
	case t.isProved:
		notes = append(notes, "Each input that it accepts now is read as before.")
	default:
		notes = append(notes, "Some inputs may be read differently, though none was found.")
	}
	if c.Forbidden != nil {
		notes = append(notes, "Your %nonassoc then forbids "+cause.Spell(g, *c.Forbidden)+".")
	}
	if c.RuledOut != nil {
		notes = append(notes, "The price is that "+cause.Spell(g, *c.RuledOut)+" stays refused, with nothing left to tell of it.")
	}
	return notes
}
