// Package diagnose says what is at stake in each group of conflicts: whether the
// parser refuses a valid sentence because of it. It puts the groups in the order
// in which every report lists them, and has the one line that sums up each.
package diagnose

import (
	"cmp"
	"context"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
)

// A Group is a group of conflicts, and what it costs the user of the parser.
type Group struct {
	explain.Group

	// Refused is a sentence of the grammar that the parser refuses because of these
	// conflicts, or nil if none was found.
	Refused *sentences.Sentence

	// Unambiguous reports that Refused has just one parse, which a parser with
	// more lookahead would find. That can be so in an ambiguous group too.
	Unambiguous bool

	// Searched is false if the budget ran out before the search for Refused.
	Searched bool

	// Settled reports that the grammar has %glr-parser and none of the conflicts is
	// proved ambiguous, so that the parser settles them by reading ahead.
	Settled bool
}

// Cause returns the most serious cause among the conflicts.
func (g *Group) Cause() explain.Cause { return g.Conflicts[g.Lead].Cause }

// Explain explains the conflicts of a language's automaton, and assesses the
// groups. It fails only if ctx is cancelled.
func Explain(ctx context.Context, l *sentences.Language, o explain.Options) ([]Group, []explain.Input, error) {
	report, err := explain.Causes(ctx, l.Automaton(), o)
	if err != nil {
		return nil, nil, err
	}
	return Assess(ctx, l, report.Groups, o.Thorough), report.Inputs, ctx.Err()
}

// An effort is a budget for all the groups together, in a Language's steps.
type effort struct {
	steps     int
	sentences int // for one group
}

var (
	quickEffort    = effort{steps: 25_000, sentences: 60}
	thoroughEffort = effort{steps: 3_000_000, sentences: 2000}
)

// Assess finds what is at stake in each group. It returns first those that make
// the parser refuse a sentence, and otherwise the largest first.
func Assess(ctx context.Context, l *sentences.Language, explained []explain.Group, thorough bool) []Group {
	e := quickEffort
	if thorough {
		e = thoroughEffort
	}
	groups := make([]Group, len(explained))
	for i, source := range explained {
		groups[i].Group, groups[i].Conflicts = source, slices.Clone(source.Conflicts)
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
		groups[i].Settled = l.Automaton().Grammar.Settings.GLR && groups[i].Cause() != explain.Ambiguity
	}
	harmless := func(g Group) int {
		if g.Refused == nil {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(groups, func(a, b Group) int { return cmp.Or(harmless(a)-harmless(b), len(b.Conflicts)-len(a.Conflicts)) })
	return groups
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
	if a.group.Cause() == explain.Undecided {
		a.findAmbiguity(thorough)
	}
}

// examples returns the sentences that the explanation of a conflict has.
func (a *assessor) examples(c *explain.Conflict) (list []sentences.Sentence) {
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
