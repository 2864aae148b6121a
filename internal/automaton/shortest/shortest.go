// Package shortest knows the shortest ways through a grammar and its automaton: the
// shortest phrase of each symbol, and the shortest input that leads to each state.
// All who build sentences start from these tables.
//
// The cost of a string of tokens is its length, plus a large penalty for what no user
// could type: the error token, and a shift that precedence has taken away.
package shortest

import (
	"cmp"
	"slices"

	"github.com/gaur-yacc/gaur/internal/basic/pqueue"
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// The penalties.
const (
	OverruledCost = 1 << 12
	ErrorCost     = 1 << 18
)

// Ways holds the tables of one automaton. It is not safe for concurrent use.
type Ways struct {
	Yields   *analysis.Yields
	Distance []int          // by state: the cost of the cheapest input that leads there
	Parent   []lalr.StateID // by state: the one before it on that path
	Nearest  []lalr.StateID // all states, by distance

	// Index fills these in.
	Predecessors [][]lalr.StateID // by state, the nearest to a start first
	RulesOf      [][]spec.RuleID  // by nonterminal, the cheapest first
	RestCosts    [][]int          // by rule and dot: the cost of what follows the dot

	a           *lalr.Automaton
	leftCorners [][]lalr.Item // by symbol: the items in which it can come first, with the dot before it
	openings    map[spec.SymbolID][]Opening
}

// Find returns the yields of an automaton's symbols, and the paths to its states.
func Find(a *lalr.Automaton) *Ways {
	w := &Ways{a: a, Yields: analysis.ShortestYields(a.Grammar, ErrorCost)}
	starts := make([]lalr.StateID, len(a.Grammar.Starts))
	for i := range starts {
		starts[i] = lalr.StateID(i)
	}
	w.findPaths(starts...)
	return w
}

// FindFrom is Find for one start symbol, by its index in Grammar.Starts, and with more
// tokens that cost as much as the error token. Nearest lacks the states of other starts.
func FindFrom(a *lalr.Automaton, start int, avoided []spec.SymbolID) *Ways {
	w := &Ways{a: a, Yields: analysis.ShortestYields(a.Grammar, ErrorCost, avoided...)}
	w.findPaths(lalr.StateID(start))
	return w
}

// findPaths uses Dijkstra's algorithm.
func (w *Ways) findPaths(starts ...lalr.StateID) {
	states := w.a.States
	w.Distance = slices.Repeat([]int{analysis.NoCost}, len(states))
	w.Parent = make([]lalr.StateID, len(states))
	w.Nearest = make([]lalr.StateID, 0, len(states))
	var open pqueue.Queue[lalr.StateID]
	for _, start := range starts {
		w.Distance[start] = 0
		open.Push(0, start)
	}
	for !open.Empty() {
		distance, from := open.Pop()
		if distance > w.Distance[from] {
			continue
		}
		w.Nearest = append(w.Nearest, from)
		for _, t := range states[from].Transitions {
			if analysis.AddCosts(distance, w.Yields.Cost[t.Symbol]) >= w.Distance[t.To] {
				continue // nearly always, and without a look at precedence
			}
			if further := analysis.AddCosts(distance, w.StepCost(from, t.Symbol)); further < w.Distance[t.To] {
				w.Distance[t.To], w.Parent[t.To] = further, from
				open.Push(further, t.To)
			}
		}
	}
}

// StepCost returns the cost of the transition from a state over a symbol.
func (w *Ways) StepCost(from lalr.StateID, symbol spec.SymbolID) int {
	if w.Overruled(from, symbol) {
		return w.Yields.Cost[symbol] + OverruledCost
	}
	return w.Yields.Cost[symbol]
}

// Overruled reports whether precedence took away the transition over a symbol.
func (w *Ways) Overruled(from lalr.StateID, symbol spec.SymbolID) bool {
	state := &w.a.States[from]
	return len(state.Resolutions) > 0 && w.a.Grammar.IsToken(symbol) && state.Action(symbol).Kind != lalr.Shift
}

// Nullable reports whether a symbol can be empty.
func (w *Ways) Nullable(symbol spec.SymbolID) bool {
	return w.Yields.Cost[symbol] == 0 && symbol != spec.End
}

// Index makes the tables that only searches need, unless it has done so before.
func (w *Ways) Index() {
	if w.openings != nil {
		return
	}
	g := w.a.Grammar
	w.RulesOf, w.RestCosts, w.leftCorners = analysis.RulesOf(g), w.Yields.RestCosts(g), make([][]lalr.Item, len(g.Symbols))
	for id := range spec.RuleID(len(g.Rules)) {
		for dot, symbol := range g.Rules[id].RHS {
			w.leftCorners[symbol] = append(w.leftCorners[symbol], lalr.Item{Rule: id, Dot: int32(dot)})
			if !w.Nullable(symbol) {
				break
			}
		}
	}
	for _, rules := range w.RulesOf {
		slices.SortStableFunc(rules, func(a, b spec.RuleID) int { return cmp.Compare(w.RestCosts[a][0], w.RestCosts[b][0]) })
	}
	w.findPredecessors()
	w.openings = map[spec.SymbolID][]Opening{}
}

func (w *Ways) findPredecessors() {
	counts := make([]int, len(w.a.States))
	for i := range w.a.States {
		for _, t := range w.a.States[i].Transitions {
			counts[t.To]++
		}
	}
	w.Predecessors = make([][]lalr.StateID, len(counts))
	for state, count := range counts {
		w.Predecessors[state] = make([]lalr.StateID, 0, count)
	}
	for _, from := range w.Nearest {
		for _, t := range w.a.States[from].Transitions {
			w.Predecessors[t.To] = append(w.Predecessors[t.To], from)
		}
	}
}

// Origins returns the states in which a rule may have begun, if so many of its symbols
// lead to a state. It also returns how many transitions it has followed back.
func (w *Ways) Origins(state lalr.StateID, symbols int) (origins []lalr.StateID, steps int) {
	origins = []lalr.StateID{state}
	for range symbols {
		if len(origins) == 1 {
			origins = w.Predecessors[origins[0]]
			continue
		}
		var below []lalr.StateID
		seen := map[lalr.StateID]bool{}
		for _, s := range origins {
			for _, p := range w.Predecessors[s] {
				if steps++; !seen[p] {
					seen[p], below = true, append(below, p)
				}
			}
		}
		origins = below
	}
	return origins, steps
}

// An Opening is the cheapest way for a symbol to derive a string that begins with
// a given token. For the token '(' the opening of expr might be expr: • term, and
// that of term then term: • '(' expr ')'.
type Opening struct {
	Rank int // from 1, in the order of cost; 0 if there is no way
	Cost int
	Item lalr.Item // for a nonterminal: the dot is before the child that has the token
}

// Openings returns those with a token, by symbol, and the steps that it took to find
// them, which are 0 after the first time.
func (w *Ways) Openings(token spec.SymbolID) (found []Opening, steps int) {
	if found = w.openings[token]; found != nil {
		return found, 0
	}
	g, rank := w.a.Grammar, 0
	found = make([]Opening, len(g.Symbols))
	var open pqueue.Queue[lalr.Item]
	reach := func(symbol spec.SymbolID, cost int, item lalr.Item) {
		rank++
		found[symbol] = Opening{rank, cost, item}
		for _, user := range slices.Backward(w.leftCorners[symbol]) {
			steps++
			open.Push(analysis.AddCosts(cost, w.RestCosts[user.Rule][user.Dot+1]), user)
		}
	}
	for reach(token, 1, lalr.Item{}); !open.Empty(); {
		if cost, item := open.Pop(); found[g.Rules[item.Rule].LHS].Rank == 0 {
			reach(g.Rules[item.Rule].LHS, cost, item)
		}
	}
	w.openings[token] = found
	return found, steps
}
