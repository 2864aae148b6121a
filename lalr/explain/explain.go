// Package explain tells why an automaton has conflicts, and how to remove them.
//
// [Explain] groups the conflicts by the rules that compete, finds sentences that
// show each side, proves ambiguity where it can, and tries fixes on a copy of the
// grammar. It is the search of gaur explain and y.output, and gives their verdicts.
// It is bounded by steps and not by time, so the same automaton always gives the
// same report.
//
// A conflict has two sides: the reduction by its Rule, and its Rival, which is a
// shift or another reduction. The conflict's token is the lookahead on which they
// compete. The finished parser is the one that gaur would generate, in which
// precedence and yacc's defaults have chosen one side of every conflict.
package explain

import (
	"context"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/lalr"
)

// Options direct a search. The zero value asks for the quick one of y.output.
//
//   - Thorough asks for examples of every conflict, and a long search for proofs and fixes.
//   - Only, if set, picks the conflicts to explain.
//   - Progress, if set, is told now and then what percentage of the work is done.
type Options = cause.Options

// Explain returns the report on an automaton. For one without conflicts it does
// no more than find the inputs.
func Explain(a *lalr.Automaton, o Options) *Report {
	analysis := fix.OfAutomaton(a, o)
	report := &Report{Inputs: analysis.Inputs}
	for _, g := range analysis.Groups {
		report.Groups = append(report.Groups, newGroup(&g.Group, g.Fixes))
	}
	report.sort(a)
	return report
}

// Causes is like [Explain], but tries no fixes. It gives up soon after ctx is
// cancelled, with its error.
func Causes(ctx context.Context, a *lalr.Automaton, o Options) (*Report, error) {
	found, err := cause.Explain(ctx, sentences.New(a), o)
	if err != nil {
		return nil, err
	}
	report := &Report{Inputs: found.Inputs}
	for _, g := range found.Groups {
		report.Groups = append(report.Groups, newGroup(&g, nil))
	}
	if report.sort(a); o.Progress != nil {
		o.Progress(100)
	}
	return report, nil
}

func newGroup(g *cause.Group, fixes []fix.Fix) Group {
	group := Group{Rival: g.Rival, Reduces: g.Reduces, Shifts: g.Shifts, Conflicts: g.Conflicts, Lead: g.Lead}
	for _, f := range fixes {
		if s := f.Setting; s != nil && f.Doubt == "" {
			group.Fixes = append(group.Fixes, Fix{s.Construction, s.Lowest, s.Highest, s.PrecRules, s.Prec, s.Keeps, s.Settles, s.Changes})
		}
	}
	return group
}

func (r *Report) sort(a *lalr.Automaton) {
	index := make(map[lalr.Conflict]int, len(a.Conflicts))
	for i, c := range a.Conflicts {
		index[c] = i
	}
	slices.SortFunc(r.Groups, func(x, y Group) int { return index[x.Conflicts[0].Conflict] - index[y.Conflicts[0].Conflict] })
}
