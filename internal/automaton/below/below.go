// Package below finds the symbols that can be on the stack when a rule is reduced, such as those that $0 can be.
package below

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Symbols finds those of one automaton. It does no work until it is asked.
type Symbols struct {
	Automaton *lalr.Automaton
	reducing  map[spec.RuleID][]lalr.StateID
	sources   [][]lalr.StateID // the states that lead to each
	entry     []spec.SymbolID  // the symbol that does, or $end for a start state
}

// At returns those that can be at a depth, where the top is at 0, or none if the stack may not be so deep.
func (b *Symbols) At(rule spec.RuleID, depth int) (symbols []spec.SymbolID) {
	if b.reducing == nil {
		b.index()
	}
	states := b.reducing[rule]
	const maxDepth = 1000
	if depth > maxDepth {
		return nil
	}
	for range depth {
		var lower []lalr.StateID
		for _, state := range states {
			if b.entry[state] == spec.End {
				return nil
			}
			lower = append(lower, b.sources[state]...)
		}
		slices.Sort(lower)
		states = slices.Compact(lower)
	}
	for _, state := range states {
		symbols = append(symbols, b.entry[state])
	}
	return symbols
}

func (b *Symbols) index() {
	states := b.Automaton.States
	b.reducing, b.sources, b.entry = map[spec.RuleID][]lalr.StateID{}, make([][]lalr.StateID, len(states)), make([]spec.SymbolID, len(states))
	for id := range lalr.StateID(len(states)) {
		for _, reduction := range states[id].Reductions {
			b.reducing[reduction.Rule] = append(b.reducing[reduction.Rule], id)
		}
		for _, t := range states[id].Transitions {
			b.sources[t.To], b.entry[t.To] = append(b.sources[t.To], id), t.Symbol
		}
	}
}
