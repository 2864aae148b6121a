package scanner

import (
	"encoding/binary"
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

// determinise returns the automaton of some of the rules, or nil if it is too
// large. Each of its states is a set of steps.
func (b *builder) determinise(included []bool) *Automaton {
	a := &Automaton{Grammar: b.grammar, Classes: b.classes, Keywords: map[int][]int{}}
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
	for mode := range b.grammar.Lexer.Modes {
		var entries []int32
		for i, rule := range b.rules {
			if included[i] && rule.Mode == mode {
				entries = append(entries, b.entries[i])
			}
		}
		a.Starts = append(a.Starts, int(stateFor(entries)))
	}

	b.matches = nil
	successors := make([][]int32, b.classes.Count)
	for id := 0; id < len(sets); id++ {
		if work += b.classes.Count; len(sets) > MaxStates || work > maxWork {
			b.reportTooLarge(sets[len(sets)-1])
			return nil
		}
		state, matches := State{Next: make([]int32, b.classes.Count), Accept: None}, []int(nil)
		for _, s := range sets[id] {
			if step := &b.steps[s]; step.matches != None {
				matches = append(matches, step.matches)
			} else {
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
		if len(matches) > 0 {
			// A spelling beats a pattern, and then the earlier rule wins.
			state.Accept = matches[max(slices.IndexFunc(matches, func(i int) bool { return b.rules[i].Spelling != "" }), 0)]
		}
		a.States, b.matches = append(a.States, state), append(b.matches, matches)
	}
	return a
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
	for id, s := range a.States {
		group[id+1] = int32(s.Accept + 2)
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
	for mode, start := range a.Starts {
		a.Starts[mode] = int(group[start+1] - 1)
	}
	a.States = merged
}
