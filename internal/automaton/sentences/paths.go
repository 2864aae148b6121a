package sentences

import (
	"math/rand/v2"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/basic/pqueue"
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Prepare makes the tables that deriving needs and parsing does not. Only a caller
// that counts steps has to call it, to keep this work out of its count.
func (l *Language) Prepare() {
	if l.random != nil {
		return
	}
	l.Ways().Index()
	l.random, l.waysOut, l.samples = rand.New(rand.NewPCG(1, 1)), map[place]lalr.Item{}, map[simulate.Choice]*samples{}
	l.completedIn = slices.Repeat([]lalr.StateID{-1}, len(l.g.Rules))
	for _, id := range l.ways.Nearest {
		for _, r := range l.a.States[id].Reductions {
			if l.completedIn[r.Rule] < 0 {
				l.completedIn[r.Rule] = id
			}
		}
		l.Steps += 1 + len(l.a.States[id].Transitions)/8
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
	costOf := func(item lalr.Item) int { return 1 + 4*min(l.ways.RestCosts[item.Rule][item.Dot], maxTokens) }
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
