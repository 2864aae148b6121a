package fix

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// The steps here add precedence. Each says who is to win the conflicts, and leaves it
// to a placing to find levels that bring that about.

// relatedClashes returns the clashes over the same kind of operand as in some
// conflicts. Those belong together, and are ranked together.
func (d *draft) relatedClashes(conflicts []lalr.Conflict) (list []clash) {
	d.lowerPrefixes()
	operands, seen := map[spec.SymbolID]bool{}, map[clash]bool{}
	for _, c := range conflicts {
		if k, ok := d.clashOf(c); ok && !k.isClass() {
			operands[d.g.Rules[k.continued].RHS[0]] = true
		}
	}
	for i := 0; i < len(d.a.Conflicts) && len(operands) > 0; i++ {
		if k, ok := d.clashOf(d.a.Conflicts[i]); ok && !k.isClass() && !seen[k] && operands[d.g.Rules[k.continued].RHS[0]] {
			seen[k], list = true, append(list, k)
		}
	}
	return list
}

// rankOperators proposes to rank the operators on which languages agree, then all, and
// then all but those whose rules have further words, such as BETWEEN … AND.
func (d *draft) rankOperators(conflicts []lalr.Conflict) (steps []step) {
	all := d.relatedClashes(conflicts)
	if agreed := d.agreedClashes(all); slices.ContainsFunc(agreed, func(k clash) bool { return !k.isOpenEnded() }) {
		if steps = d.rank(agreed, 0, 0); len(agreed) == len(all) {
			return steps
		}
	}
	steps = append(steps, d.rank(all, 0, Guess)...)
	isLong := func(id spec.RuleID) bool { return d.roleOf(id).isInfix() && len(d.g.Rules[id].RHS) > 3 }
	if short := slices.DeleteFunc(slices.Clone(all), func(k clash) bool { return isLong(k.rule) || isLong(k.continued) }); len(short) < len(all) {
		steps = append(steps, d.rank(short, 0, Guess)...)
	}
	return steps
}

// otherRankings proposes to put each operator that has two places in the less likely one.
func (d *draft) otherRankings(conflicts []lalr.Conflict) []step {
	all := d.relatedClashes(conflicts)
	if !slices.ContainsFunc(all, func(k clash) bool { return k.choice(0) != k.choice(1) }) {
		return nil
	}
	return d.rank(all, 1, Guess)
}

// agreedClashes returns as many of some clashes as can be settled without settling one that needs a decision.
func (d *draft) agreedClashes(all []clash) []clash {
	chosen := map[spec.SymbolID]bool{}
	isRanked := func(token spec.SymbolID) bool { return chosen[token] || d.level(token) != 0 }
	open := slices.DeleteFunc(slices.Clone(all), func(k clash) bool { return k.agreed() != lalr.Fail })
	for _, candidate := range all {
		if _, isTried := chosen[candidate.token]; !isTried && candidate.right.isSpelt() {
			chosen[candidate.token] = true
			chosen[candidate.token] = !slices.ContainsFunc(open, func(k clash) bool {
				last := d.g.Rules[k.rule].PrecToken
				return (chosen[k.token] || chosen[last]) && isRanked(k.token) && isRanked(last)
			})
		}
	}
	// A rule that needs a level of its own gets one if that settles only what is agreed.
	isLeftOut := map[spec.RuleID]bool{}
	for _, k := range all {
		if !isRanked(d.g.Rules[k.rule].PrecToken) && (isRanked(k.token) && k.agreed() == lalr.Fail || k.left.isInfix() && !isRanked(k.left.operator)) {
			isLeftOut[k.rule] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(all), func(k clash) bool { return !isRanked(k.token) || isLeftOut[k.rule] || k.agreed() == lalr.Fail })
}

// rank returns the step that settles some clashes as the table does, or none. For place, see choice.
func (d *draft) rank(clashes []clash, place int, needs Need) []step {
	p := newPlacing(d, func(id spec.RuleID) int { return d.roleOf(id).ranks[place] }, func(c lalr.Conflict) (lalr.ActionKind, bool) {
		if k, ok := d.clashOf(c); ok && !k.isClass() {
			return k.choice(place), k.left.ranks[place] == k.right.ranks[place]
		}
		return lalr.Shift, false
	})
	for _, k := range clashes {
		p.include(k.rule, k.token, k.right.ranks[place])
		p.followAuthor(k)
	}
	s := step{kind: Operators, title: "rank the operators", needs: needs, isPartial: true, addsLevels: true}
	if p.write(&s); len(s.edits) == 0 {
		return nil
	}
	if needs == 0 {
		s.title += asLanguagesDo(clashes, p)
		return []step{s}
	}
	d.promote(&s, func(token spec.SymbolID) bool { return p.lineOf[token] != nil })
	if guessed := d.guessed(clashes); len(guessed) > 0 {
		s.notes = append(s.notes, "The place of "+strings.Join(spell.Symbols(d.g, guessed), " ")+" is a guess: an operator that binds tighter goes on a later line.")
	}
	return []step{s}
}

// asLanguagesDo names the languages, if any, that settle some clashes as a placing has.
func asLanguagesDo(clashes []clash, p *placing) string {
	var names []string
	for _, language := range languages {
		if !slices.ContainsFunc(clashes, func(k clash) bool {
			vote, hasBoth := k.votes()[language.name]
			return !k.isOpenEnded() && (!hasBoth || vote != p.outcome(k.rule, k.token))
		}) {
			names = append(names, language.name)
		}
	}
	if last := len(names) - 1; last > 0 {
		return " as " + strings.Join(names[:last], ", ") + " and " + names[last] + " do"
	} else if last == 0 {
		return " as " + names[0] + " does"
	}
	return ""
}

// guessed returns the operators that some clashes have and no agreed one has.
func (d *draft) guessed(clashes []clash) (tokens []spec.SymbolID) {
	isAgreed := map[spec.RuleID]bool{}
	for _, k := range d.agreedClashes(clashes) {
		isAgreed[k.rule], isAgreed[k.continued] = true, isAgreed[k.continued] || !k.isOpenEnded()
	}
	for _, k := range clashes {
		if first := cmp.Or(k.left.operator, d.g.Rules[k.rule].RHS[0]); !isAgreed[k.rule] && !k.isOpenEnded() && d.g.IsToken(first) && d.level(d.g.Rules[k.rule].PrecToken) == 0 {
			tokens = append(tokens, first)
		}
		if !isAgreed[k.continued] && d.level(k.token) == 0 {
			tokens = append(tokens, k.token)
		}
	}
	slices.Sort(tokens)
	return slices.Compact(tokens)
}

// keepShift proposes precedence that says what the parser does already, as for a dangling else.
func (d *draft) keepShift(conflicts []lalr.Conflict) []step {
	if slices.ContainsFunc(conflicts, func(c lalr.Conflict) bool { k, ok := d.clashOf(c); return ok && k.forbidsShift() }) {
		return nil
	}
	return d.settle(conflicts, lalr.Shift, step{kind: Precedence, title: "keep the Shift reading, as the parser does now", keepsShift: true})
}

// takeReduction proposes precedence for the other reading, for the user to compare.
func (d *draft) takeReduction(conflicts []lalr.Conflict) []step {
	return d.settle(conflicts, lalr.Reduce, step{kind: Precedence, title: "take the Reduce reading", needs: Guess, isAlternative: true})
}

// settle completes a step that makes one side win some conflicts, and the shift all others.
func (d *draft) settle(conflicts []lalr.Conflict, side lalr.ActionKind, s step) []step {
	own := d.signatures(conflicts, false)
	p := newPlacing(d, func(spec.RuleID) int { return 0 }, func(c lalr.Conflict) (lalr.ActionKind, bool) {
		if own[d.signature(c, false)] {
			return side, false
		}
		return lalr.Shift, false
	})
	for _, c := range conflicts {
		if c.Rival.Kind != lalr.Shift {
			return nil
		}
		p.include(c.Rule, c.Rival.Token, 0)
	}
	s.addsLevels = true
	if p.write(&s); slices.ContainsFunc(conflicts, func(c lalr.Conflict) bool { return p.outcome(c.Rule, c.Rival.Token) != side }) {
		return nil
	}
	return []step{s}
}
