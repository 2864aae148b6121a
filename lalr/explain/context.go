package explain

import (
	"cmp"
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A context is what a search has had to assume about the stack at a conflict:
// its top symbols, and the states that may lie under them. Keeping a set of
// states lets one search stand for the hundreds of places where an expression
// may occur, until a goto tells them apart. Contexts do not depend on the token,
// so all the conflicts of a state share them.
type context struct {
	symbols []spec.SymbolID // the top first
	floors  []floor
	cost    int    // of the cheapest input that builds such a stack
	hash    uint64 // of the floors

	deeper *context
	splits map[split][]branch
}

// A floor is a state from which the symbols of a context lead to the conflict.
type floor struct {
	state lalr.StateID
	cost  int // of that way
}

// A split divides a context by where a goto leads, once some symbols are popped.
type split struct {
	popped      int
	nonterminal spec.SymbolID
}

type branch struct {
	to      lalr.StateID
	context *context
}

func (s *searcher) newContext(symbols []spec.SymbolID, floors []floor) *context {
	c := &context{symbols: symbols, floors: floors, cost: maxCost}
	for _, f := range floors {
		c.cost = min(c.cost, s.floorCost(f))
		c.hash += mix(0, f.state)
	}
	s.steps += 1 + len(floors)/4
	return c
}

// contextOf returns the context that is one whole stack.
func (s *searcher) contextOf(stack []lalr.StateID) *context {
	var symbols []spec.SymbolID
	for _, state := range slices.Backward(stack[1:]) {
		symbols = append(symbols, s.accessing(state))
	}
	return s.newContext(symbols, []floor{{state: stack[0]}})
}

func (s *searcher) floorCost(f floor) int { return add(s.distance[f.state], f.cost) }

// deepen returns c with at least depth symbols. The caller is popping a rule
// that reaches so far, and therefore all floors agree on what those symbols are.
func (s *searcher) deepen(c *context, depth int) *context {
	for len(c.symbols) < depth {
		if c.deeper == nil {
			symbol := s.accessing(c.floors[0].state)
			var floors []floor
			for _, f := range c.floors {
				for _, from := range s.predecessors[f.state] {
					floors = append(floors, floor{from, add(f.cost, s.stepCost(from, symbol))})
				}
			}
			if len(c.symbols) == cap(c.symbols) {
				s.steps += len(c.symbols) / 8 // for the copy
			}
			// A context has one deeper one, and those that a split makes are clipped,
			// so nothing else appends here.
			c.deeper = s.newContext(append(c.symbols, symbol), floors)
		}
		c = c.deeper
	}
	return c
}

// stateAt returns the state that shows, over a floor, when symbols are popped.
func (s *searcher) stateAt(c *context, f floor, popped int) lalr.StateID {
	state := f.state
	s.steps += 1 + (len(c.symbols)-popped)/2
	for _, symbol := range slices.Backward(c.symbols[popped:]) {
		state = s.next(state, symbol)
	}
	return state
}

// branches returns the states that a goto can lead to after symbols of c are
// popped, each with the part of c that leads there, the cheapest first.
func (s *searcher) branches(c *context, popped int, nonterminal spec.SymbolID) []branch {
	if known, ok := c.splits[split{popped, nonterminal}]; ok {
		return known
	}
	type arrival struct {
		to lalr.StateID
		floor
	}
	arrivals := make([]arrival, len(c.floors))
	for i, f := range c.floors {
		arrivals[i] = arrival{s.next(s.stateAt(c, f, popped), nonterminal), f}
	}
	slices.SortFunc(arrivals, func(a, b arrival) int { return cmp.Or(int(a.to-b.to), int(a.state-b.state)) })

	var branches []branch
	if to := arrivals[0].to; to == arrivals[len(arrivals)-1].to {
		branches = []branch{{to, c}}
	} else {
		floors, first := make([]floor, len(arrivals)), 0
		for i, a := range arrivals {
			if floors[i] = a.floor; i+1 == len(arrivals) || arrivals[i+1].to != a.to {
				branches = append(branches, branch{a.to, s.newContext(slices.Clip(c.symbols), floors[first:i+1])})
				first = i + 1
			}
		}
		slices.SortStableFunc(branches, func(a, b branch) int { return a.context.cost - b.context.cost })
	}
	if c.splits == nil {
		c.splits = map[split][]branch{}
	}
	c.splits[split{popped, nonterminal}] = branches
	return branches
}

// cheapestFloors returns at most n floors of c, the cheapest first.
func (s *searcher) cheapestFloors(c *context, n int) []floor {
	floors := slices.Clone(c.floors)
	s.steps += len(floors) / 2
	slices.SortFunc(floors, func(a, b floor) int { return cmp.Or(s.floorCost(a)-s.floorCost(b), int(a.state-b.state)) })
	return floors[:min(n, len(floors))]
}

// stackOn returns the states from a floor of c up to the conflict.
func (s *searcher) stackOn(c *context, floor lalr.StateID) []lalr.StateID {
	symbols := slices.Clone(c.symbols)
	slices.Reverse(symbols)
	return s.walk(floor, symbols)
}
