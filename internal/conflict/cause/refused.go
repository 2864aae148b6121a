package cause

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
)

// findRefused tries the examples of the explanation, and then sentences that need
// the losing side of a conflict: one for each conflict, then two, then four.
func (a *assessor) findRefused() {
	g := a.group
	s := refusalSearch{assessor: a, own: map[simulate.Choice]bool{}}
	for _, c := range g.Conflicts {
		for _, side := range sentences.Sides(c.Conflict) {
			s.own[side] = true
		}
	}
	// Reports show the lead, so of equal sentences its own is the best.
	order := func(i int) int { return (g.Lead + i) % len(g.Conflicts) }
	for i := 0; i < len(g.Conflicts) && (i == 0 || a.Steps < a.deadline); i++ {
		for _, sentence := range a.examples(&g.Conflicts[order(i)]) {
			s.try(sentence)
		}
	}
	for done, n := 0, 1; !s.isContent() && done*len(g.Conflicts) < a.sentences; done, n = n, 2*n {
		for i := 0; i < len(g.Conflicts) && a.Steps < a.deadline; i++ {
			samples := a.Through(loser(a.Automaton(), g.Conflicts[order(i)].Conflict), n)
			for _, sentence := range samples[min(done, len(samples)):] {
				s.try(sentence)
			}
		}
	}
	s.shorten()
}

// shorten cuts pieces out of the refused sentence for as long as the rest will do
// as well. One that was derived at random has more in it than it needs.
func (s *refusalSearch) shorten() {
	const worthwhile, longest = 7, 60
	for size := longest; size > 0 && s.rank != nil && s.rank[2] >= worthwhile && s.rank[2] <= longest; size-- {
		for from := 0; from+size < s.rank[2] && s.Steps < s.deadline; from++ {
			best := s.group.Refused
			if s.try(sentences.Sentence{Start: best.Start, Tokens: slices.Concat(best.Tokens[:from], best.Tokens[from+size:])}); s.group.Refused != best {
				from--
			}
		}
	}
}

// A refusalSearch keeps in its group the best refused sentence so far.
type refusalSearch struct {
	*assessor
	own  map[simulate.Choice]bool // the sides of the group's conflicts
	rank []int                    // of that sentence: its two flaws, and its length
}

func (s *refusalSearch) isContent() bool { return s.rank != nil && s.rank[0]+s.rank[1] == 0 }

// try blames the group for a refused sentence if leave to try its own losing sides
// is enough to parse it, or else if leave to try all others is not.
func (s *refusalSearch) try(sentence sentences.Sentence) {
	if sentence.HasError() || s.isContent() && len(sentence.Tokens) >= s.rank[2] {
		return
	}
	if _, verdict := s.Parse(sentence, nil); verdict != sentences.Refused {
		return
	}
	parses, areAll := s.Parses(sentence, 2)
	if len(parses) == 0 {
		return // precedence forbids it, as its author wished
	}
	rank := []int{0, 0, len(sentence.Tokens)}
	if _, verdict := s.Parse(sentence, func(c simulate.Choice) bool { return s.own[c] }); verdict != sentences.Accepted {
		if _, verdict := s.Parse(sentence, func(c simulate.Choice) bool { return !s.own[c] }); verdict != sentences.Refused {
			return
		}
		rank[0] = 1
	}
	if len(parses) > 1 || !areAll {
		rank[1] = 1
	}
	if s.rank == nil || slices.Compare(rank, s.rank) < 0 {
		s.rank, s.group.Refused, s.group.Unambiguous = rank, &sentence, rank[1] == 0
	}
}
