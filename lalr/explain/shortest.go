package explain

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/basic/pqueue"
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// The cost of a string is its length, plus these penalties for what no user could
// type.
const (
	overruledCost = 1 << 12 // a shift that precedence took away
	errorCost     = 1 << 18 // the error token
	maxCost       = analysis.MaxCost
	noCost        = analysis.NoCost
)

// maxInput is how many tokens an Input keeps.
const maxInput = 32

func add(a, b int) int { return analysis.AddCosts(a, b) }

// findYields finds the cheapest string of tokens that each symbol derives.
func (s *searcher) findYields() {
	s.yields = analysis.ShortestYields(s.g, errorCost)
	s.phrases = make([]Input, len(s.g.Symbols))
	for token := spec.Error; s.g.IsToken(token); token++ { // $end is left empty
		s.phrases[token].Tokens = []spec.SymbolID{token}
	}
	for _, lhs := range s.yields.Order {
		for _, symbol := range s.g.Rules[s.yields.Rule[lhs]].RHS {
			s.phrases[lhs] = join(s.phrases[lhs], s.phrases[symbol])
		}
	}
}

// join concatenates two inputs, and keeps the last maxInput tokens.
func join(left, right Input) Input {
	if len(left.Tokens) == 0 {
		return right
	}
	excess := max(len(left.Tokens)+len(right.Tokens)-maxInput, 0)
	return Input{slices.Concat(left.Tokens[excess:], right.Tokens), left.Elided || right.Elided || excess > 0}
}

// findPaths finds the cheapest path to each state, by Dijkstra's algorithm.
func (s *searcher) findPaths() {
	states := s.a.States
	s.distance = slices.Repeat([]int{noCost}, len(states))
	s.parent = make([]lalr.StateID, len(states))
	s.nearest = make([]lalr.StateID, 0, len(states))
	var open pqueue.Queue[lalr.StateID]
	for start := range s.g.Starts {
		s.distance[start] = 0
		open.Push(0, lalr.StateID(start))
	}
	for !open.Empty() {
		distance, from := open.Pop()
		if distance > s.distance[from] {
			continue
		}
		s.nearest = append(s.nearest, from)
		for _, t := range states[from].Transitions {
			if add(distance, s.yields.Cost[t.Symbol]) >= s.distance[t.To] {
				continue // nearly always, and without a look at precedence
			}
			if further := add(distance, s.stepCost(from, t.Symbol)); further < s.distance[t.To] {
				s.distance[t.To], s.parent[t.To] = further, from
				open.Push(further, t.To)
			}
		}
	}
}

// stepCost is the cost of the transition from a state over a symbol.
func (s *searcher) stepCost(from lalr.StateID, symbol spec.SymbolID) int {
	if s.overruled(from, symbol) {
		return s.yields.Cost[symbol] + overruledCost
	}
	return s.yields.Cost[symbol]
}

// overruled reports whether precedence took away the transition over a symbol.
func (s *searcher) overruled(from lalr.StateID, symbol spec.SymbolID) bool {
	state := &s.a.States[from]
	return len(state.Resolutions) > 0 && s.g.IsToken(symbol) && state.Action(symbol).Kind != lalr.Shift
}

func (s *searcher) isStart(state lalr.StateID) bool { return int(state) < len(s.g.Starts) }

// accessing returns a state's accessing symbol: the one on every transition into
// it.
func (s *searcher) accessing(state lalr.StateID) spec.SymbolID {
	item := s.a.States[state].Kernel[0]
	return s.g.Rules[item.Rule].RHS[item.Dot-1]
}

// inputs returns, by state, the tokens of its cheapest path.
func (s *searcher) inputs() []Input {
	inputs := make([]Input, len(s.a.States))
	for _, state := range s.nearest {
		if !s.isStart(state) {
			inputs[state] = join(inputs[s.parent[state]], s.phrases[s.accessing(state)])
		}
	}
	return inputs
}

// pathTo returns the states on the cheapest way from a start state to a state.
func (s *searcher) pathTo(state lalr.StateID) []lalr.StateID {
	path := []lalr.StateID{state}
	for !s.isStart(state) {
		state = s.parent[state]
		path = append(path, state)
	}
	slices.Reverse(path)
	return path
}
