package cause

import (
	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/lalr"
)

// ExplainBriefly is a thorough search that gives up on proofs early, so that
// hundreds of grammars can be tried.
func ExplainBriefly(a *lalr.Automaton) *Report {
	o := Options{Thorough: true}
	e := effortFor(o)
	e.total, e.improve, e.prefix = 20_000, 1000, 500
	e.rounds = e.rounds[:2]
	return examine(sentences.New(a), o, e)
}

// ExplainWithin is a thorough search under other limits on its steps and memory.
// It returns the size of the examples that it kept.
func ExplainWithin(a *lalr.Automaton, maxSteps, maxNodes int) (r *Report, kept int) {
	o := Options{Thorough: true}
	e := effortFor(o)
	e.maxSteps, e.maxNodes = maxSteps, maxNodes
	r = examine(sentences.New(a), o, e)
	for _, g := range r.Groups {
		for _, c := range g.Conflicts {
			kept += sizeOf(c.Examples)
		}
	}
	return r, kept
}
