package plan

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// symbolAt returns a symbol that stands for all those that can be at some depth of the
// stack when a rule is reduced. That is $end, which has no tag, if their tags differ.
func (p *planner) symbolAt(rule spec.RuleID, depth int) spec.SymbolID {
	symbols := p.below.at(rule, depth)
	differs := func(s spec.SymbolID) bool {
		a, b := p.tagOf(s), p.tagOf(symbols[0])
		return a != b && !(a.IsType() && b.IsType() && p.sameType(a.Type, b.Type))
	}
	if len(symbols) == 0 || slices.ContainsFunc(symbols, differs) {
		return spec.End
	}
	return symbols[0]
}

// symbolsBelow finds the symbols that can be on the stack when a rule is reduced.
type symbolsBelow struct {
	automaton *lalr.Automaton
	reducing  map[spec.RuleID][]lalr.StateID
	sources   [][]lalr.StateID // the states that lead to each
	entry     []spec.SymbolID  // the symbol that does, or $end for a start state
}

// at returns those that can be at a depth, where the top is at 0, or none if the stack may not be so deep.
func (b *symbolsBelow) at(rule spec.RuleID, depth int) (symbols []spec.SymbolID) {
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

func (b *symbolsBelow) index() {
	states := b.automaton.States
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
