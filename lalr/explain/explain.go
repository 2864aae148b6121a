// Package explain tells why an automaton has conflicts, and how to remove them.
//
// [Explain] groups the conflicts by the rules that compete, finds sentences
// that show each side, proves ambiguity where it can, and tries fixes on a copy
// of the grammar. Its searches are bounded by steps and not by time, so the
// same automaton always gives the same report.
package explain

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
)

// Options direct a search. The zero value asks for the quick one of y.output.
type Options struct {
	// Thorough asks for examples of every conflict, and a long search for proofs.
	// A quick search is content with one example for each group.
	Thorough bool

	// Only, if set, picks the conflicts to explain.
	Only func(lalr.Conflict) bool

	// Progress, if set, is told now and then what share of the work is done.
	Progress func(done, total int)
}

// An effort is a budget in steps, of which some ten million take a second.
type effort struct {
	rounds []int // for the proof of one conflict: each round takes what the last left open
	proofs int   // for all rounds together
	lanes  int   // for the examples of one conflict that has no proof
	drive  int   // for an input that drives the parser to one stack
	polish int   // for a better example than the first
	builds int   // for the automata that verify fixes, in transitions
}

func effortFor(o Options) effort {
	if o.Thorough {
		return effort{[]int{10_000, 100_000, 1_500_000}, 25_000_000, 20_000_000, 4000, 30_000, 100_000_000}
	}
	return effort{[]int{8000, 60_000}, 800_000, 200_000, 1500, 4000, 2_000_000}
}

// Explain returns the report on an automaton. For one without conflicts it does
// no more than find the inputs.
func Explain(a *lalr.Automaton, o Options) *Report {
	short := newShortest(a)
	report := &Report{Inputs: short.inputs()}
	conflicts := a.Conflicts
	if o.Only != nil {
		conflicts = slices.DeleteFunc(slices.Clone(conflicts), func(c lalr.Conflict) bool { return !o.Only(c) })
	}
	if len(conflicts) == 0 {
		return report
	}
	if o.Progress == nil {
		o.Progress = func(int, int) {}
	}
	x := &examiner{newUnifier(newSearcher(short)), effortFor(o)}
	report.Groups = x.group(conflicts)
	if o.Thorough {
		x.examineAll(report.Groups, o.Progress)
	} else {
		x.examineLeads(report.Groups)
	}
	for i := range report.Groups {
		chooseLead(&report.Groups[i])
	}
	return report
}

// examine takes a conflict through one round.
func (x *examiner) examine(c *Conflict, round int) {
	if c.Cause > Undecided {
		return
	}
	if left := x.effort.proofs - x.steps; left > 0 {
		x.prove(c, min(x.effort.rounds[round], left))
	}
	if c.Cause == Unexamined {
		x.illustrate(c, x.effort.lanes)
	}
}

func (x *examiner) examineAll(groups []Group, progress func(done, total int)) {
	var all []*Conflict
	for _, g := range groups {
		for i := range g.Conflicts {
			all = append(all, &g.Conflicts[i])
		}
	}
	slices.SortStableFunc(all, func(a, b *Conflict) int { return int(a.State - b.State) })
	for round := range x.effort.rounds {
		for _, c := range all {
			x.examine(c, round)
		}
	}
}

// examineLeads looks at a few conflicts of each group, until one is settled.
func (x *examiner) examineLeads(groups []Group) {
	const tries = 3
	for round := range x.effort.rounds {
		for try := range tries {
			for i := range groups {
				g := &groups[i]
				settled := slices.ContainsFunc(g.Conflicts, func(c Conflict) bool { return c.Cause == Ambiguity })
				if !settled && try < len(g.Conflicts) && x.steps < x.effort.proofs {
					x.examine(&g.Conflicts[try*len(g.Conflicts)/min(tries, len(g.Conflicts))], round)
				}
			}
		}
	}
}

// chooseLead prefers what is most wrong with the grammar, then the best example.
func chooseLead(g *Group) {
	rank := func(c Conflict) []int {
		gravity := map[Cause]int{Ambiguity: 0, Undecided: 1, Artefact: 2, Unexamined: 3}[c.Cause]
		length := 0
		for _, e := range c.Examples {
			length += len(e.Tokens)
		}
		return []int{gravity, -len(c.Examples), flaws(c.Examples...), length}
	}
	for i, c := range g.Conflicts {
		if c.Cause != Unexamined && slices.Compare(rank(c), rank(g.Conflicts[g.Lead])) < 0 {
			g.Lead = i
		}
	}
}
