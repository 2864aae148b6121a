package scanner

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/gaur-yacc/gaur/spec"
)

// Limits on an automaton, which can be exponential in its patterns. Each state
// becomes a piece of one Go function.
const (
	MaxStates = 10_000
	maxWork   = 20_000_000
)

// packed returns numbers as bytes, for the key of a map.
func packed(numbers []int32) []byte {
	key := make([]byte, 0, 4*len(numbers))
	for _, n := range numbers {
		key = binary.LittleEndian.AppendUint32(key, uint32(n))
	}
	return key
}

// determinise returns the automaton of some of the rules, or nil if it is too large.
func (b *builder) determinise(included []bool) *Automaton {
	a := &Automaton{Grammar: b.grammar, Classes: b.classes, Bytes: b.bytes, Keywords: map[int][]int{}}
	modes := len(b.grammar.Lexer.Modes)
	entries := make([][]int32, 2*modes)
	for i, rule := range b.rules {
		if included[i] {
			entries[modes+rule.Mode] = append(entries[modes+rule.Mode], b.entries[i])
		}
		if included[i] && !b.patterns[i].beginsLine {
			entries[rule.Mode] = append(entries[rule.Mode], b.entries[i])
		}
	}
	var starts []int
	if a.States, starts = b.subsets(entries, b.isConditional); a.States == nil {
		return nil
	}
	a.Starts, a.LineStarts = starts[:modes], starts[modes:]
	return a
}

// isConditional reports whether a rule may fail to win on a text that it matches.
func (b *builder) isConditional(rule int) bool {
	_, forbids := b.forbidden[rule]
	return forbids || IsContextual(b.grammar, b.rules[rule].Token)
}

// subsets returns the states that some sets of steps lead to, and the state of each of those sets.
// Each state is a set of steps. There are none if they would be too many.
func (b *builder) subsets(entries [][]int32, isConditional func(rule int) bool) (states []State, starts []int) {
	var sets [][]int32
	ids, seen, work := map[string]int32{}, map[int32]bool{}, 0
	stateFor := func(from []int32) int32 {
		steps := b.closure(from, seen)
		key := string(packed(steps))
		if work += len(seen); ids[key] == 0 {
			sets = append(sets, steps)
			ids[key] = int32(len(sets))
		}
		return ids[key] - 1
	}
	for _, from := range entries {
		starts = append(starts, int(stateFor(from)))
	}

	b.matches = nil
	successors := make([][]int32, b.classes.Count)
	for id := 0; id < len(sets); id++ {
		if work += b.classes.Count; len(sets) > MaxStates || work > maxWork {
			b.reportTooLarge(sets[len(sets)-1])
			return nil, nil
		}
		state, matches := State{Next: make([]int32, b.classes.Count), Accept: None}, []int(nil)
		for _, s := range sets[id] {
			switch step := &b.steps[s]; {
			case step.endsHead:
				state.HeadEnds = append(state.HeadEnds, step.matches)
			case step.matches != None:
				matches = append(matches, step.matches)
			default:
				for _, class := range b.members[step.set] {
					successors[class] = append(successors[class], step.next[0])
				}
			}
		}
		for class, next := range successors {
			if state.Next[class] = None; len(next) > 0 {
				state.Next[class], successors[class] = stateFor(next), next[:0]
			}
		}
		// A spelling beats a pattern, and then the earlier rule wins.
		slices.SortStableFunc(matches, func(x, y int) int { return min(len(b.rules[y].Spelling), 1) - min(len(b.rules[x].Spelling), 1) })
		for _, rule := range matches {
			if !isConditional(rule) {
				state.Accept = rule
				break
			}
			state.Tentative = append(state.Tentative, rule)
		}
		states, b.matches = append(states, state), append(b.matches, matches)
	}
	return states, starts
}

// addContexts gives the automaton what the rules ask of the text after their matches. It reports whether that is small enough.
func (b *builder) addContexts(a *Automaton) bool {
	a.Contexts = map[int]Context{}
	for rule, p := range b.patterns {
		c := Context{EndsLine: p.endsLine}
		if set, forbids := b.forbidden[rule]; forbids {
			c.Forbidden = b.members[set]
		}
		if p.tail != nil {
			if c.Backwards, _ = b.subsets([][]int32{{b.backwards[rule]}}, func(int) bool { return false }); c.Backwards == nil {
				return false
			}
		}
		if p.hasContext() {
			a.Contexts[rule] = c
		}
	}
	return true
}

// reportTooLarge blames the rule that has the most steps in one of the latest states.
func (b *builder) reportTooLarge(state []int32) {
	counts, blamed := make([]int, len(b.rules)), 0
	for _, s := range state {
		// A rule's steps end in the one that matches.
		rule := b.steps[int(s)+slices.IndexFunc(b.steps[s:], func(s step) bool { return s.matches != None })].matches
		if counts[rule]++; counts[rule] > counts[blamed] {
			blamed = rule
		}
	}
	b.report(spec.SeverityError, "too-large", b.rules[blamed].Pos,
		"the lexer's automaton passes the limit of %d states or %d steps of work, most likely by this rule; avoid large counts such as {20} after a *", MaxStates, maxWork)
}

// minimise merges the states that no text tells apart, by Moore's algorithm: it
// splits groups of states until all in a group lead to the same groups. It numbers
// the states in the order in which they are reached.
func (a *Automaton) minimise() {
	group := make([]int32, len(a.States)+1) // by state plus 1, so that None has a place
	kinds := map[string]int32{}
	for id, s := range a.States {
		if group[id+1] = int32(s.Accept + 2); len(s.Tentative)+len(s.HeadEnds) > 0 {
			kind := fmt.Sprint(s.Accept, s.Tentative, s.HeadEnds)
			kinds[kind] = cmp.Or(kinds[kind], -int32(len(kinds)+1))
			group[id+1] = kinds[kind]
		}
	}
	signature := make([]int32, 1+a.Classes.Count)
	for count, work := 0, 0; ; {
		if work += len(a.States) * a.Classes.Count; work > 5*maxWork {
			return // a very long chain of states is right as it is
		}
		groups, split := map[string]int32{}, make([]int32, len(group))
		for id, s := range a.States {
			signature[0] = group[id+1]
			for class, next := range s.Next {
				signature[class+1] = group[next+1]
			}
			key := string(packed(signature))
			if groups[key] == 0 {
				groups[key] = int32(len(groups) + 1)
			}
			split[id+1] = groups[key]
		}
		if group = split; len(groups) == count {
			break
		}
		count = len(groups)
	}

	// Groups are numbered by their first states, which were made breadth first.
	var merged []State
	for id, s := range a.States {
		if int(group[id+1]) > len(merged) {
			for class, next := range s.Next {
				s.Next[class] = group[next+1] - 1
			}
			merged = append(merged, s)
		}
	}
	for mode := range a.Starts {
		a.Starts[mode], a.LineStarts[mode] = int(group[a.Starts[mode]+1]-1), int(group[a.LineStarts[mode]+1]-1)
	}
	a.States = merged
}
