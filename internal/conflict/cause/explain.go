package cause

import (
	stdcontext "context"
	"slices"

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

// Explain returns the report on a language's automaton. For one without conflicts it
// does no more than find the inputs. It fails only if ctx is cancelled.
func Explain(ctx stdcontext.Context, l *sentences.Language, o Options) (*Report, error) {
	return explain(ctx, l, o, effortFor(o))
}

// ExplainGroups is Explain for a caller that shows only the cause of each group.
// It leaves out the rounds that go on with the other conflicts of a state after some have failed.
// If isFutile is set, it picks those for which a long search has already found no proof, and they get only a short one.
func ExplainGroups(ctx stdcontext.Context, l *sentences.Language, o Options, isFutile func(lalr.Conflict) bool) (*Report, error) {
	e := effortFor(o)
	e.isFutile = isFutile
	if o.Thorough {
		e.total /= 2
		e.rounds = append(e.rounds[:1:1], slices.DeleteFunc(e.rounds[1:], func(r round) bool { return r.maxFailures == endless })...)
	}
	return explain(ctx, l, o, e)
}

func explain(ctx stdcontext.Context, l *sentences.Language, o Options, e effort) (*Report, error) {
	e.cancelled = func() bool { return ctx.Err() != nil }
	report := examine(l, o, e)
	if ctx.Err() == nil {
		Assess(ctx, l, report.Groups, o.Thorough)
	}
	return report, ctx.Err()
}

// examine finds the cause of each conflict, and groups them.
func examine(l *sentences.Language, o Options, e effort) *Report {
	a, search := l.Automaton(), newSearcher(l)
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
	newSchedule(search, e, conflicts).run(progress)
	report.Groups = search.group(conflicts)
	for i := range report.Groups {
		chooseLead(&report.Groups[i])
	}
	return report
}
