package fix

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Decision is a question that only the author can answer: how one input is to be read.
type Decision struct {
	Input    sentences.Sentence
	Readings [2]Reading // the likelier first
}

// A Reading is one answer.
type Reading struct {
	Text      string // such as "as e(N '+' N) '*' N", or "as a syntax error"
	IsPresent bool   // the parser reads it so now
	Fix       int    // an index into the group's Fixes, or -1 if there is none for it
}

const refusal = "a syntax error"

// decide looks for the other reading of a group that has no safe cure, and for a short input that shows both.
func (g *groupSearch) decide(start attempt) {
	if g.Settled || slices.ContainsFunc(g.Fixes, func(f Fix) bool { return f.Cures && f.IsSafe() }) {
		return
	}
	first := slices.IndexFunc(g.Fixes, (Fix).IsDecision)
	if first >= 0 && g.cause == cause.Ambiguity && g.Fixes[first].Kind != GLR {
		if from := g.Fixes[first].from; from != nil && g.Fixes[first].Needs&Guess != 0 {
			for _, s := range from.draft.otherRankings(from.left) {
				if s.isAlternative = true; g.Decision == nil {
					g.tryOther(first, *from, s)
				}
			}
		}
		for other := first + 1; other < len(g.Fixes) && g.Decision == nil; other++ {
			g.Decision = g.between(first, other)
		}
		if g.Decision == nil {
			g.Decision = g.between(first, -1)
		}
		if g.Decision == nil {
			for _, s := range g.root.takeReduction(g.own) {
				g.tryOther(first, start, s)
			}
		}
	}
	if g.Decision == nil && (first < 0 || g.Fixes[first].Kind != GLR) {
		g.Decision = g.byExample(first)
	}
	if g.Decision == nil && first >= 0 {
		g.Decision = g.byRefusal(first)
	}
}

// joinDecisions finds the groups that put the same question, as those of operators do.
func (a *Analysis) joinDecisions() {
	edits := func(g *Group) []source.Edit {
		if g.Decision == nil || g.Decision.Readings[0].Fix < 0 {
			return nil
		}
		return g.Fixes[g.Decision.Readings[0].Fix].Edits
	}
	for i := range a.Groups {
		own := edits(&a.Groups[i])
		for j := 0; j < i && own != nil && a.Groups[i].SameAs == nil; j++ {
			if other := &a.Groups[j]; slices.Equal(own, edits(other)) && other.Fixes[other.Decision.Readings[0].Fix].Kind != GLR {
				a.Groups[i].SameAs = &other.Conflicts[other.Lead]
			}
		}
	}
}

// tryOther keeps the fix that a step makes if it reads some input otherwise than the first.
func (g *groupSearch) tryOther(first int, from attempt, s step) {
	had := len(g.Fixes)
	g.deadline = max(g.deadline, min(g.spent+2*from.draft.size(), g.steps))
	if g.try(from, s); len(g.Fixes) > had {
		if g.Decision = g.between(first, had); g.Decision == nil {
			g.Fixes = g.Fixes[:had]
		}
	}
}

// between returns the decision between two fixes, of which the second may be -1 for no
// change, or nil if no input is found that both parsers accept and read differently.
func (g *groupSearch) between(first, second int) (best *Decision) {
	a, b := g.Fixes[first].result, g.root
	if second >= 0 {
		if b = g.Fixes[second].result; b == nil || !g.Fixes[second].IsDecision() {
			return nil
		}
	}
	for _, input := range g.shortInputs() {
		if readings, differ := contrast(a, b, g.root.g, input); differ && !slices.Contains(readings[:], refusal) {
			_, firstChanges := contrast(a, g.root, g.root.g, input)
			_, secondChanges := contrast(b, g.root, g.root.g, input)
			return &Decision{input, [2]Reading{{"as " + readings[0], !firstChanges, first}, {"as " + readings[1], !secondChanges, second}}}
		}
	}
	return nil
}

// shortInputs returns a sentence or two for each side of the group's conflicts, the shortest first.
func (g *groupSearch) shortInputs() []sentences.Sentence {
	const mostConflicts, longest = 200, 40
	if g.inputs == nil {
		// Of equal inputs, the best has the operator that the most languages have.
		voters := func(c cause.Conflict) int {
			k, _ := g.root.clashOf(c.Conflict)
			k.left = k.right // the rule is much the same throughout a group, so the token decides
			return len(k.votes())
		}
		open := slices.DeleteFunc(slices.Clone(g.Conflicts), func(c cause.Conflict) bool {
			k, ok := g.root.clashOf(c.Conflict)
			return ok && k.agreed() != lalr.Fail // that is not the question
		})
		if len(open) == 0 {
			open = g.Conflicts
		}
		var chosen []cause.Conflict
		for i := 0; i < len(open); i += len(open)/mostConflicts + 1 {
			chosen = append(chosen, open[i])
		}
		slices.SortStableFunc(chosen, func(a, b cause.Conflict) int { return voters(b) - voters(a) })
		for _, c := range chosen {
			for _, e := range c.Examples {
				g.inputs = append(g.inputs, sentences.NewSentence(g.root.g, e.Start, e.Tokens))
			}
			g.inputs = append(g.inputs, g.root.language.Through(sentences.Sides(c.Conflict)[1], 2)...)
		}
		g.inputs = slices.DeleteFunc(g.inputs, func(s sentences.Sentence) bool { return s.HasError() || len(s.Tokens) > longest })
		slices.SortStableFunc(g.inputs, func(a, b sentences.Sentence) int { return len(a.Tokens) - len(b.Tokens) })
	}
	return g.inputs
}

// byExample returns the decision between the two parses of an ambiguous example, with a
// fix, which may be -1, for the one that it chooses. Precedence or another conflict may keep the
// parser from both parses of an example, so it takes the first that the fix does read in one of the ways.
func (g *groupSearch) byExample(fix int) (decision *Decision) {
	const mostExamples = 50
	for i := 0; i < min(len(g.Conflicts), mostExamples) && decision == nil; i++ {
		if c := &g.Conflicts[(g.Lead+i)%len(g.Conflicts)]; c.Cause == cause.Ambiguity {
			decision = g.betweenParses(&c.Examples[0], fix)
		}
	}
	return decision
}

// betweenParses is byExample for one example. It returns nil if the fix chooses neither parse.
func (g *groupSearch) betweenParses(e *cause.Example, fix int) *Decision {
	texts, marked, differ := cause.Readings(g.root.g, e)
	if !differ {
		return nil
	}
	input := sentences.NewSentence(g.root.g, e.Start, e.Tokens)
	sideOf := func(d *draft) int {
		phrases, ok := d.read(g.root.g, input)
		has := func(p *cause.Phrase) bool { return p != nil && slices.Contains(phrases, *p) }
		for side := range marked {
			if ok && !has(marked[1-side]) && (marked[side] == nil || has(marked[side])) {
				return side
			}
		}
		return -1
	}
	present := sideOf(g.root)
	decision := &Decision{input, [2]Reading{{"as " + texts[0], present == 0, -1}, {"as " + texts[1], present == 1, -1}}}
	if fix >= 0 {
		side := sideOf(g.Fixes[fix].result)
		if side < 0 {
			return nil
		}
		decision.Readings[side].Fix = fix
		decision.Readings[0], decision.Readings[1] = decision.Readings[side], decision.Readings[1-side]
	}
	return decision
}

// byRefusal returns the decision on a fix that makes the parser accept more, or runs an action at another time.
func (g *groupSearch) byRefusal(fix int) *Decision {
	if g.Fixes[fix].acceptsRefused {
		return &Decision{*g.refused, [2]Reading{{"as a sentence", false, fix}, {"as " + refusal, true, -1}}}
	}
	if inputs := g.shortInputs(); len(inputs) > 0 {
		return &Decision{inputs[0], [2]Reading{{"as this fix has it", false, fix}, {"as the rules stand", true, -1}}}
	}
	return nil
}

// read returns the phrases that a draft's parser finds in a sentence of another grammar, if it accepts that.
func (d *draft) read(from *spec.Grammar, s sentences.Sentence) (phrases []cause.Phrase, ok bool) {
	s.Tokens = slices.Clone(s.Tokens)
	for i, token := range s.Tokens {
		s.Tokens[i] = d.rules().symbols[from.Symbols[token].Name]
	}
	moves, verdict := d.language.Parse(s, d.language.OwnLeave())
	for _, p := range d.language.Phrases(moves) {
		if !d.g.IsToken(p.Symbol) {
			phrases = append(phrases, cause.Phrase{Name: spell.Symbol(d.g, p.Symbol), From: p.From, To: p.To})
		}
	}
	return phrases, verdict == sentences.Accepted
}

// contrast returns how two parsers read a sentence of a grammar, and reports whether they differ.
func contrast(a, b *draft, g *spec.Grammar, s sentences.Sentence) (readings [2]string, differ bool) {
	first, acceptsFirst := a.read(g, s)
	second, acceptsSecond := b.read(g, s)
	if !acceptsFirst || !acceptsSecond {
		words := map[bool]string{true: strings.Join(spell.Symbols(g, s.Tokens), " "), false: refusal}
		return [2]string{words[acceptsFirst], words[acceptsSecond]}, acceptsFirst != acceptsSecond
	}
	// A nonterminal that only one grammar has tells nothing.
	onlyIn := func(other *draft) func(cause.Phrase) bool {
		return func(p cause.Phrase) bool { _, ok := other.rules().symbols[p.Name]; return !ok }
	}
	readings, _, differ = cause.Contrast(g, s.Tokens, [2][]cause.Phrase{slices.DeleteFunc(first, onlyIn(b)), slices.DeleteFunc(second, onlyIn(a))})
	return readings, differ
}
