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
	if len(all) == 0 {
		return nil
	}
	dialects := likelyDialects(all)
	if agreed := d.agreedClashes(all); slices.ContainsFunc(agreed, func(k clash) bool { return !k.isOpenEnded() }) {
		// C comes first, as in poll, unless one of the operators is not C's.
		steps = d.rank(agreed, slices.Concat([]dialect{inC}, dialects), 0)
		if len(agreed) == len(all) {
			return steps
		}
	}
	steps = append(steps, d.rank(all, dialects, Guess)...)
	isLong := func(id spec.RuleID) bool { return d.roleOf(id).isInfix() && len(d.g.Rules[id].RHS) > 3 }
	short := slices.DeleteFunc(slices.Clone(all), func(k clash) bool { return isLong(k.rule) || isLong(k.continued) })
	if len(short) < len(all) {
		steps = append(steps, d.rank(short, dialects, Guess)...)
	}
	return steps
}

// otherRankings proposes to rank the operators as each of the less likely languages does.
func (d *draft) otherRankings(conflicts []lalr.Conflict) (steps []step) {
	all := d.relatedClashes(conflicts)
	dialects := likelyDialects(all)
	for _, first := range dialects[1:] {
		isDissent := func(k clash) bool {
			_, votes := k.choiceIn(first)
			return votes && k.agreed() == lalr.Fail && k.choice([]dialect{first}) != k.choice(dialects)
		}
		if slices.ContainsFunc(all, isDissent) {
			steps = append(steps, d.rank(all, slices.Concat([]dialect{first}, dialects), Guess)...)
		}
	}
	return steps
}

// likelyDialects orders the languages by how many of the operators in some clashes they have.
func likelyDialects(clashes []clash) []dialect {
	words := map[string]bool{}
	for _, k := range clashes {
		words[k.left.word], words[k.right.word] = true, true
	}
	var scores [elsewhere]int
	for word := range words {
		for d := range elsewhere {
			isLoneXor := word == "^" && d != inLua && !words["&"] && !words["|"] // in a calculator it is a power
			if ranks()[word][d] != 0 && !isLoneXor {
				scores[d]++
			}
		}
	}
	if words["^"] && !words["&"] && !words["|"] {
		scores[inLua] += len(words)
	}
	dialects := allDialects()
	slices.SortStableFunc(dialects, func(a, b dialect) int { return scores[b] - scores[a] })
	return dialects
}

// choice returns what the first of some dialects that has each operator makes of a clash.
func (k clash) choice(dialects []dialect) lalr.ActionKind {
	return winner(rankIn(dialects, k.left.word), rankIn(dialects, k.right.word))
}

// choiceIn is choice for one language, and reports whether that has both operators.
func (k clash) choiceIn(d dialect) (_ lalr.ActionKind, hasBoth bool) {
	left, right := ranks()[k.left.word][d], ranks()[k.right.word][d]
	if left == 0 || right == 0 {
		return lalr.Fail, false
	}
	return winner(left, right), true
}

// agreedClashes returns as many of some clashes as can be settled without settling one
// that needs a decision. It prefers the operators that the most languages have.
func (d *draft) agreedClashes(all []clash) []clash {
	var candidates []clash
	for _, k := range all {
		if k.right.isSpelt && !slices.ContainsFunc(candidates, func(other clash) bool { return other.token == k.token }) {
			candidates = append(candidates, k)
		}
	}
	speakers := func(k clash) int { _, n := poll(k.right.word, k.right.word); return n }
	slices.SortStableFunc(candidates, func(a, b clash) int { return speakers(b) - speakers(a) })
	chosen := map[spec.SymbolID]bool{}
	isRanked := func(token spec.SymbolID) bool { return chosen[token] || d.level(token) != 0 }
	for _, candidate := range candidates {
		chosen[candidate.token] = true
		chosen[candidate.token] = !slices.ContainsFunc(all, func(k clash) bool {
			last := d.g.Rules[k.rule].PrecToken
			return (chosen[k.token] || chosen[last]) && isRanked(k.token) && isRanked(last) && k.agreed() == lalr.Fail
		})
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

// rank returns the step that settles some clashes as some dialects do, or none.
func (d *draft) rank(clashes []clash, dialects []dialect, needs Need) []step {
	want := func(k clash) lalr.ActionKind {
		if agreed := k.agreed(); needs == 0 && agreed != lalr.Fail {
			return agreed
		}
		return k.choice(dialects)
	}
	p := newPlacing(d, dialects, func(c lalr.Conflict) lalr.ActionKind {
		if k, ok := d.clashOf(c); ok && !k.isClass() {
			return want(k)
		}
		return lalr.Shift
	})
	for _, k := range clashes {
		p.include(k.rule, k.token, rankIn(dialects, k.right.word))
		p.followAuthor(k)
	}
	s := step{kind: Operators, title: "rank the operators", needs: needs, isPartial: true, addsLevels: true}
	if p.write(&s); len(s.edits) == 0 {
		return nil
	}
	if needs != 0 {
		d.promote(&s, func(token spec.SymbolID) bool { return p.lineOf[token] != nil })
	}
	var followed []string
	for language := range elsewhere {
		if !slices.ContainsFunc(clashes, func(k clash) bool {
			choice, hasBoth := k.choiceIn(language)
			return !k.isOpenEnded() && (!hasBoth || !k.left.isSpelt || !k.right.isSpelt || choice != p.outcome(k.rule, k.token))
		}) {
			followed = append(followed, language.String())
		}
	}
	switch last := len(followed) - 1; {
	case !slices.ContainsFunc(clashes, func(k clash) bool { return !k.isOpenEnded() }):
	case last < 0 && slices.ContainsFunc(clashes, func(k clash) bool {
		choice, hasBoth := k.choiceIn(dialects[0])
		return hasBoth && k.agreed() == lalr.Fail && choice == p.outcome(k.rule, k.token)
	}):
		s.title += ", taking " + dialects[0].String() + " for a model"
	case last == 0:
		s.title += " as " + followed[0] + " does"
	case last > 0:
		s.title += " as " + strings.Join(followed[:last], ", ") + " and " + followed[last] + " do"
	}
	if guessed := d.guessed(clashes); len(guessed) > 0 {
		s.notes = append(s.notes, "The place of "+strings.Join(spell.Symbols(d.g, guessed), " ")+" is a guess: an operator that binds tighter goes on a later line.")
	}
	return []step{s}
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
	p := newPlacing(d, nil, func(c lalr.Conflict) lalr.ActionKind {
		if own[d.signature(c, false)] {
			return side
		}
		return lalr.Shift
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
