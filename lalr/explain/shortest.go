package explain

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// The cost of a string is its length, plus a fine for what no user could type.
const (
	overruledCost = 1 << 12 // a shift that precedence took away
	errorCost     = 1 << 18 // the error token
	maxCost       = 1 << 29 // lengths can be exponential, so sums stop here
	noCost        = maxCost + 1
)

// maxInput is how many tokens an Input keeps.
const maxInput = 32

func add(a, b int) int { return min(a+b, maxCost) }

// shortest holds the cheapest string that each symbol derives, and the cheapest
// that leads to each state.
type shortest struct {
	a *lalr.Automaton
	g *spec.Grammar

	cost  []int         // by symbol
	rule  []spec.RuleID // by nonterminal: the first step to its string
	yield []Input       // by symbol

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

// findYields is Knuth's "A generalization of Dijkstra's algorithm" (1977).
func (s *shortest) findYields() {
	g := s.g
	s.cost = slices.Repeat([]int{noCost}, len(g.Symbols))
	s.rule = make([]spec.RuleID, len(g.Symbols))
	s.yield = make([]Input, len(g.Symbols))
	for token := range spec.SymbolID(g.NumTokens) {
		s.cost[token], s.yield[token].Tokens = 1, []spec.SymbolID{token}
	}
	s.cost[spec.Error] = errorCost
	s.cost[spec.End], s.yield[spec.End] = 0, Input{}

	var ready queue[spec.RuleID]
	waiting := make([]int, len(g.Rules))
	uses := make([][]spec.RuleID, len(g.Symbols))
	for id := spec.RuleID(len(g.Rules) - 1); id >= 0; id-- { // so that the first of equals wins
		for _, symbol := range g.Rules[id].RHS {
			if !g.IsToken(symbol) {
				waiting[id]++
				uses[symbol] = append(uses[symbol], id)
			}
		}
		if waiting[id] == 0 {
			ready.push(s.costOf(g.Rules[id].RHS), id)
		}
	}
	for !ready.empty() {
		cost, id := ready.pop()
		lhs := g.Rules[id].LHS
		if s.cost[lhs] != noCost {
			continue
		}
		s.cost[lhs], s.rule[lhs] = cost, id
		for _, symbol := range g.Rules[id].RHS {
			s.yield[lhs] = join(s.yield[lhs], s.yield[symbol])
		}
		for _, user := range uses[lhs] {
			if waiting[user]--; waiting[user] == 0 {
				ready.push(s.costOf(g.Rules[user].RHS), user)
			}
		}
	}
}

func (s *shortest) costOf(symbols []spec.SymbolID) (cost int) {
	for _, symbol := range symbols {
		cost = add(cost, s.cost[symbol])
	}
	return cost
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
	var open queue[lalr.StateID]
	for start := range s.g.Starts {
		s.distance[start] = 0
		open.push(0, lalr.StateID(start))
	}
	for !open.empty() {
		distance, from := open.pop()
		if distance > s.distance[from] {
			continue
		}
		s.nearest = append(s.nearest, from)
		for _, t := range states[from].Transitions {
			if add(distance, s.cost[t.Symbol]) >= s.distance[t.To] {
				continue // nearly always, and without a look at precedence
			}
			if further := add(distance, s.stepCost(from, t.Symbol)); further < s.distance[t.To] {
				s.distance[t.To], s.parent[t.To] = further, from
				open.push(further, t.To)
			}
		}
	}
}

// stepCost is the cost of the transition from a state over a symbol.
func (s *shortest) stepCost(from lalr.StateID, symbol spec.SymbolID) int {
	if s.overruled(from, symbol) {
		return s.cost[symbol] + overruledCost
	}
	return s.cost[symbol]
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
			inputs[state] = join(inputs[s.parent[state]], s.yield[s.accessing(state)])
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
