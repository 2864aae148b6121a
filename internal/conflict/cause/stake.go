package cause

import (
	"cmp"
	stdcontext "context"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/lalr"
)

// A budget is for all the groups together, in a Language's steps.
type budget struct {
	steps     int
	sentences int // for one group
}

var (
	quickBudget    = budget{steps: 25_000, sentences: 60}
	thoroughBudget = budget{steps: 3_000_000, sentences: 2000}
)

// Assess finds what is at stake in each group. It puts first those that make the
// parser refuse a sentence, and otherwise the largest first.
func Assess(ctx stdcontext.Context, l *sentences.Language, groups []Group, thorough bool) {
	e := quickBudget
	if thorough {
		e = thoroughBudget
	}
	if len(groups) > 0 {
		l.Prepare()
	}
	deadline := l.Steps + e.steps
	for i := range groups {
		if l.Steps >= deadline+e.steps/2 || ctx.Err() != nil {
			break
		}
		// A group may take more than its share, since most need less, but the last get a little too.
		share := max((deadline-l.Steps)/max((len(groups)-i+1)/2, 1), e.steps/len(groups)/4)
		a := assessor{Language: l, group: &groups[i], sentences: e.sentences, deadline: l.Steps + share}
		a.assess(thorough)
	}
	for i := range groups {
		groups[i].Settled = l.Automaton().Grammar.Settings.GLR && groups[i].Cause() != Ambiguity
	}
	harmless := func(g Group) int {
		if g.Refused == nil {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(groups, func(a, b Group) int { return cmp.Or(harmless(a)-harmless(b), len(b.Conflicts)-len(a.Conflicts)) })
}

// An assessor examines one group.
type assessor struct {
	*sentences.Language
	group     *Group
	sentences int
	deadline  int
}

func (a *assessor) assess(thorough bool) {
	if a.group.Searched = true; a.Automaton().Grammar.Settings.GLR {
		a.confirmAmbiguities()
	} else {
		a.findRefused()
	}
	if a.group.Cause() == Undecided {
		a.findAmbiguity(thorough)
	}
}

// examples returns the sentences that the explanation of a conflict has.
func (a *assessor) examples(c *Conflict) (list []sentences.Sentence) {
	for _, e := range c.Examples {
		list = append(list, sentences.NewSentence(a.Automaton().Grammar, e.Start, e.Tokens))
	}
	return list
}

// loser returns a side of a conflict that the parser does not take.
func loser(a *lalr.Automaton, c lalr.Conflict) simulate.Choice {
	sides := sentences.Sides(c)
	if taken := a.States[c.State].Action(c.Rival.Token); taken.Kind == lalr.Reduce && taken.Rule() == c.Rule {
		return sides[0]
	}
	return sides[1]
}
