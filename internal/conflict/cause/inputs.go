package cause

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

const (
	maxCost = analysis.MaxCost
	noCost  = analysis.NoCost
)

// maxInput is how many tokens an Input keeps.
const maxInput = 32

func add(a, b int) int { return analysis.AddCosts(a, b) }

// spellYields spells out the cheapest string of tokens that each symbol derives.
func (s *searcher) spellYields() {
	s.phrases = make([]Input, len(s.g.Symbols))
	for token := spec.Error; s.g.IsToken(token); token++ { // $end is left empty
		s.phrases[token].Tokens = []spec.SymbolID{token}
	}
	for _, lhs := range s.Yields.Order {
		for _, symbol := range s.g.Rules[s.Yields.Rule[lhs]].RHS {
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
	for _, state := range s.Nearest {
		if !s.isStart(state) {
			inputs[state] = join(inputs[s.Parent[state]], s.phrases[s.accessing(state)])
		}
	}
	return inputs
}

// pathTo returns the states on the cheapest way from a start state to a state.
func (s *searcher) pathTo(state lalr.StateID) []lalr.StateID {
	path := []lalr.StateID{state}
	for !s.isStart(state) {
		state = s.Parent[state]
		path = append(path, state)
	}
	slices.Reverse(path)
	return path
}
