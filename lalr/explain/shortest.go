package explain

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/analysis"
	"github.com/gaur-yacc/gaur/internal/pqueue"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// The cost of a string is its length, plus a fine for what no user could type.
const (
	overruledCost = 1 << 12 // a shift that precedence took away
	errorCost     = 1 << 18 // the error token
	maxCost       = analysis.MaxCost
	noCost        = analysis.NoCost
)

// maxInput is how many tokens an Input keeps.
const maxInput = 32

func add(a, b int) int { return analysis.AddCosts(a, b) }

// shortest holds the cheapest string that each symbol derives, and the cheapest
// that leads to each state.
type shortest struct {
	a *lalr.Automaton
	g *spec.Grammar

	yields  *analysis.Yields
	phrases []Input // by symbol: the tokens of its cheapest yield

	distance []int          // by state
	parent   []lalr.StateID // by state: the one before it on its way
	nearest  []lalr.StateID // all states, by distance
}

func newShortest(a *lalr.Automaton) *shortest {
	s := &shortest{a: a, g: a.Grammar}
	s.findYields()
	s.findPaths()
	return s
}

func (s *shortest) findYields() {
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

func join(left, right Input) Input {
	if len(left.Tokens) == 0 {
		return right
	}
	excess := max(len(left.Tokens)+len(right.Tokens)-maxInput, 0)
	return Input{slices.Concat(left.Tokens[excess:], right.Tokens), left.Elided || right.Elided || excess > 0}
}

func (s *shortest) findPaths() {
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
func (s *shortest) stepCost(from lalr.StateID, symbol spec.SymbolID) int {
	if s.overruled(from, symbol) {
		return s.yields.Cost[symbol] + overruledCost
	}
	return s.yields.Cost[symbol]
}

// overruled reports whether precedence took away the transition over a symbol.
func (s *shortest) overruled(from lalr.StateID, symbol spec.SymbolID) bool {
	state := &s.a.States[from]
	return len(state.Resolutions) > 0 && s.g.IsToken(symbol) && state.Action(symbol).Kind != lalr.Shift
}

func (s *shortest) isStart(state lalr.StateID) bool { return int(state) < len(s.g.Starts) }

// accessing returns the symbol of every transition into a state.
func (s *shortest) accessing(state lalr.StateID) spec.SymbolID {
	item := s.a.States[state].Kernel[0]
	return s.g.Rules[item.Rule].RHS[item.Dot-1]
}

func (s *shortest) inputs() []Input {
	inputs := make([]Input, len(s.a.States))
	for _, state := range s.nearest {
		if !s.isStart(state) {
			inputs[state] = join(inputs[s.parent[state]], s.phrases[s.accessing(state)])
		}
	}
	return inputs
}

// pathTo returns the states on the cheapest way from a start state to a state.
func (s *shortest) pathTo(state lalr.StateID) []lalr.StateID {
	path := []lalr.StateID{state}
	for !s.isStart(state) {
		state = s.parent[state]
		path = append(path, state)
	}
	slices.Reverse(path)
	return path
}
