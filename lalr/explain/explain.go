package explain

import (
	stdcontext "context"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/lalr"
)

// Options direct a search. The zero value asks for the quick one of y.output.
type Options struct {
	// Thorough asks for examples of every conflict, and a long search for proofs.
	// A quick search is content with one example for each group.
	Thorough bool

	// Only, if set, picks the conflicts to explain.
	Only func(lalr.Conflict) bool

	// Progress, if set, is told now and then about how much of the work is done.
	Progress func(percent int)
}

// Explain returns the report on an automaton. For one without conflicts it does
// no more than find the inputs.
func Explain(a *lalr.Automaton, o Options) *Report { return explain(a, o, effortFor(o)) }

// Causes is like [Explain], but tries no fixes. It gives up soon after ctx is
// cancelled, with its error.
func Causes(ctx stdcontext.Context, a *lalr.Automaton, o Options) (*Report, error) {
	e := effortFor(o)
	e.noFixes, e.cancelled = true, func() bool { return ctx.Err() != nil }
	if report := explain(a, o, e); ctx.Err() == nil {
		return report, nil
	}
	return nil, ctx.Err()
}

func explain(a *lalr.Automaton, o Options, e effort) *Report {
	search := newSearcher(sentences.New(a))
	report := &Report{Inputs: search.inputs()}
	var conflicts []Conflict
	for _, c := range a.Conflicts {
		if o.Only == nil || o.Only(c) {
			conflicts = append(conflicts, Conflict{Conflict: c})
		}
	}
	if len(conflicts) == 0 {
		return report
	}

	search.Index()
	progress := o.Progress
	if progress == nil {
		progress = func(int) {}
	}
	const searchShare = 80 // percent; the rest is for the fixes
	newSchedule(search, e, conflicts).run(func(percent int) { progress(percent * searchShare / 100) })

	report.Groups = search.group(conflicts)
	fixer := newFixer(a, e.builds)
	for i := range report.Groups {
		progress(searchShare + (100-searchShare)*i/len(report.Groups))
		g := &report.Groups[i]
		if chooseLead(g); !e.noFixes {
			g.Fixes = fixer.fixes(g)
		}
	}
	progress(100)
	return report
}
