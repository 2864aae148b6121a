package cause

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A rivalry names the rules of a conflict: two reductions, or one reduction and
// whatever is shifted in its place.
type rivalry struct {
	rival lalr.ActionKind
	rules [2]spec.RuleID // in order; the second is 0 unless rival is Reduce
}

func rivalryOf(c lalr.Conflict) rivalry {
	if c.Rival.Kind == lalr.Reduce {
		return rivalry{lalr.Reduce, [2]spec.RuleID{min(c.Rule, c.Rival.Rule()), max(c.Rule, c.Rival.Rule())}}
	}
	return rivalry{c.Rival.Kind, [2]spec.RuleID{c.Rule}}
}

// group sorts conflicts by their rivalries. The artefacts of a rivalry form a
// group of their own, since they need another fix. Its unexamined conflicts join
// the other group or, if no examined conflict is in that, the artefacts.
func (s *searcher) group(conflicts []Conflict) []Group {
	type key struct {
		rivalry
		artefact bool
	}
	examined := map[key]bool{}
	for _, c := range conflicts {
		if c.Cause != Unexamined {
			examined[key{rivalryOf(c.Conflict), c.Cause == Artefact}] = true
		}
	}
	var groups []Group
	index := map[key]int{}
	var shifted []map[lalr.StateID]bool // by group: the states whose kernels are in Shifts
	for _, c := range conflicts {
		k := key{rivalryOf(c.Conflict), c.Cause == Artefact}
		k.artefact = k.artefact || !examined[k]
		i, ok := index[k]
		if !ok {
			i, index[k] = len(groups), len(groups)
			reduces := slices.DeleteFunc(slices.Clone(k.rules[:]), func(rule spec.RuleID) bool { return rule == 0 })
			groups = append(groups, Group{Rival: k.rival, Reduces: reduces})
			shifted = append(shifted, map[lalr.StateID]bool{})
		}
		groups[i].Conflicts = append(groups[i].Conflicts, c)
		if to := s.next(c.State, c.Rival.Token); k.rival == lalr.Accept || k.rival != lalr.Reduce && !shifted[i][to] {
			shifted[i][to] = true
			groups[i].Shifts = append(groups[i].Shifts, s.itemsBefore(c.State, c.Rival.Token)...)
		}
	}
	for i := range groups {
		slices.SortFunc(groups[i].Shifts, func(a, b lalr.Item) int { return cmp.Or(int(a.Rule-b.Rule), int(a.Dot-b.Dot)) })
		groups[i].Shifts = slices.Compact(groups[i].Shifts)
	}
	return s.mergeOperators(groups)
}

// mergeOperators joins the groups whose rules have one left side and compete with
// the same shifts, as e: e '+' e and e: e '*' e do. They are operators without
// precedence, which are one cause with one fix.
func (s *searcher) mergeOperators(groups []Group) []Group {
	var merged []Group
	index := map[string]int{}
	for _, g := range groups {
		artefact := slices.ContainsFunc(g.Conflicts, func(c Conflict) bool { return c.Cause == Artefact })
		key := fmt.Sprint(g.Rival, artefact, s.g.Rules[g.Reduces[0]].LHS, g.Shifts)
		if i, ok := index[key]; ok && g.Rival != lalr.Reduce {
			merged[i].Reduces = append(merged[i].Reduces, g.Reduces...)
			merged[i].Conflicts = append(merged[i].Conflicts, g.Conflicts...)
		} else {
			index[key], merged = len(merged), append(merged, g)
		}
	}
	for _, g := range merged {
		slices.Sort(g.Reduces)
		slices.SortStableFunc(g.Conflicts, func(a, b Conflict) int { return int(a.State - b.State) })
	}
	return merged
}

// chooseLead picks the conflict that stands for a group: the one with the most
// serious cause, and among those the one with the best examples.
func chooseLead(g *Group) {
	severity := [...]int{Ambiguity: 0, Undecided: 1, Artefact: 2, Unexamined: 3}
	var best []int
	for i, c := range g.Conflicts {
		length := 0
		for _, e := range c.Examples {
			length += len(e.Tokens)
		}
		rank := []int{severity[c.Cause], -len(c.Examples), flaws(c.Examples...), length}
		if best == nil || slices.Compare(rank, best) < 0 {
			g.Lead, best = i, rank
		}
	}
}
