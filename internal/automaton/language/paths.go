package language

import (
	"math/rand/v2"
	"slices"

	"github.com/gaur-yacc/gaur/internal/basic/pqueue"
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// errorCost is the length that the error token counts for, so that a sentence
// has it only where nothing else will do.
const errorCost = 100

// Prepare makes the tables that deriving needs and parsing does not. Only a caller
// that counts steps has to call it, to keep this work out of its count.
func (l *Language) Prepare() {
	if l.yields != nil {
		return
	}
	g := l.g
	l.random = rand.New(rand.NewPCG(1, 1))
	l.yields, l.rulesOf = analysis.ShortestYields(g, errorCost), analysis.RulesOf(g)
	l.restCosts = l.yields.RestCosts(g)
	l.openings, l.waysOut, l.samples = map[spec.SymbolID][]opening{}, map[place]lalr.Item{}, map[Choice]*samples{}
	l.leftCorners = make([][]lalr.Item, len(g.Symbols))
	for id := range spec.RuleID(len(g.Rules)) {
		for dot, symbol := range g.Rules[id].RHS {
			if l.leftCorners[symbol] = append(l.leftCorners[symbol], lalr.Item{Rule: id, Dot: int32(dot)}); !l.nullable(symbol) {
				break
			}
		}
	}
	l.findPredecessors()
}

func (l *Language) nullable(symbol spec.SymbolID) bool {
	return l.yields.Cost[symbol] == 0 && symbol != spec.End
}

// findPredecessors visits the states in the order of their distance from a start.
// All transitions into a state are over one symbol, so the first to come is the best.
func (l *Language) findPredecessors() {
	l.predecessors = make([][]lalr.StateID, len(l.a.States))
	l.completedIn = slices.Repeat([]lalr.StateID{-1}, len(l.g.Rules))
	var queue pqueue.Queue[lalr.StateID]
	for start := range l.g.Starts {
		queue.Push(0, lalr.StateID(start))
	}
	for !queue.Empty() {
		distance, id := queue.Pop()
		state := &l.a.States[id]
		for _, r := range state.Reductions {
			if l.completedIn[r.Rule] < 0 {
				l.completedIn[r.Rule] = id
			}
		}
		for _, t := range state.Transitions {
			if l.predecessors[t.To] = append(l.predecessors[t.To], id); len(l.predecessors[t.To]) == 1 {
				queue.Push(analysis.AddCosts(distance, l.yields.Cost[t.Symbol]), t.To)
			}
		}
		l.Steps += 1 + len(state.Transitions)/8
	}
}

// readers returns the items of a state that have their dot before a symbol, with
// the dot moved over it.
func (l *Language) readers(p place) []lalr.Item {
	to, ok := l.a.States[p.state].Next(p.symbol)
	if !ok {
		return nil
	}
	return l.a.States[to].Kernel
}

func (l *Language) isStartRule(rule spec.RuleID) bool {
	return int(l.g.Rules[rule].LHS) == l.g.NumTokens
}

// origins returns the states in which a rule may have begun, if so many of its
// symbols lead to a state.
func (l *Language) origins(state lalr.StateID, symbols int32) []lalr.StateID {
	layer := []lalr.StateID{state}
	for range symbols {
		if len(layer) == 1 {
			layer = l.predecessors[layer[0]]
			continue
		}
		var below []lalr.StateID
		seen := map[lalr.StateID]bool{}
		for _, s := range layer {
			for _, p := range l.predecessors[s] {
				if l.Steps++; !seen[p] {
					seen[p], below = true, append(below, p)
				}
			}
		}
		layer = below
	}
	return layer
}

// wayOut returns the reader of a nonterminal that begins the cheapest chain of
// rules to one that began in an earlier state, or to a start rule. After '(' and
// a term, say, it is expr: term •, on the way to term: '(' expr • ')'.
func (l *Language) wayOut(p place) lalr.Item {
	if item, ok := l.waysOut[p]; ok {
		return item
	}
	type chain struct{ first, last lalr.Item }
	var queue pqueue.Queue[chain]
	// Each rule costs a little, so that a chain cannot go round in a circle.
	costOf := func(item lalr.Item) int { return 1 + 4*min(l.restCosts[item.Rule][item.Dot], maxTokens) }
	for _, item := range l.readers(p) {
		queue.Push(costOf(item), chain{item, item})
	}
	seen := map[spec.SymbolID]bool{p.symbol: true}
	for {
		cost, c := queue.Pop()
		if c.last.Dot > 1 || l.isStartRule(c.last.Rule) {
			l.waysOut[p] = c.first
			return c.first
		}
		if lhs := l.g.Rules[c.last.Rule].LHS; !seen[lhs] {
			seen[lhs] = true
			for _, item := range l.readers(place{p.state, lhs}) {
				l.Steps++
				queue.Push(analysis.AddCosts(cost, costOf(item)), chain{c.first, item})
			}
		}
	}
}
