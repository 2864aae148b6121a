package explain

import "github.com/gaur-yacc/gaur/lalr"

// ExplainBriefly is a thorough search that gives up on proofs early, so that
// hundreds of grammars can be tried.
func ExplainBriefly(a *lalr.Automaton) *Report {
	o := Options{Thorough: true}
	e := effortFor(o)
	e.total, e.polish, e.drive = 20_000, 1000, 500
	e.rounds = e.rounds[:2]
	return explain(a, o, e)
}
