package cause

import (
	"cmp"
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A context is what a search has had to assume about the stack at a conflict: its
// top symbols, and the states that may lie under them, its origins. For the
// symbols IF cond THEN stmt, the origins are all the states that can shift IF.
//
// Keeping a set of origins lets one search stand for the hundreds of places where
// an expression may occur, until a goto tells them apart. Contexts do not depend
// on the token, so all the conflicts of a state share them.
type context struct {
	symbols []spec.SymbolID // the top first
	origins []origin
	cost    int    // of the cheapest input that builds such a stack
	hash    uint64 // of the origins

	deeper *context           // what deepen made of it, with one more symbol
	splits map[split][]branch // what branches has returned
}

// An origin is a state from which reading a context's symbols leads to the
// conflict.
type origin struct {
	state lalr.StateID
	cost  int // of reading them
}

// A split is a goto on a nonterminal, made after popping some symbols of a
// context. It divides the origins by the state that it leads to.
type split struct {
	popped      int
	nonterminal spec.SymbolID
}

// A branch is one result of a split: the goto's target, and the context narrowed
// to the origins that lead there.
type branch struct {
	to      lalr.StateID
	context *context
}

func (s *searcher) newContext(symbols []spec.SymbolID, origins []origin) *context {
	c := &context{symbols: symbols, origins: origins, cost: maxCost}
	for _, o := range origins {
		c.cost = min(c.cost, s.originCost(o))
		c.hash += mix(0, o.state)
	}
	s.steps += 1 + len(origins)/4
	return c
}

// contextOf returns the context that is one whole stack.
func (s *searcher) contextOf(stack []lalr.StateID) *context {
	var symbols []spec.SymbolID
	for _, state := range slices.Backward(stack[1:]) {
		symbols = append(symbols, s.accessing(state))
	}
	return s.newContext(symbols, []origin{{state: stack[0]}})
}

// originCost is the cost of the cheapest input that reaches the conflict through
// o.
func (s *searcher) originCost(o origin) int { return add(s.Distance[o.state], o.cost) }

// deepen returns c extended downwards to at least depth symbols, by replacing the
// origins with their predecessors. The caller is popping a rule that reaches that
// far, so all origins agree on what those symbols are.
func (s *searcher) deepen(c *context, depth int) *context {
	for len(c.symbols) < depth {
		if c.deeper == nil {
			symbol := s.accessing(c.origins[0].state)
			var origins []origin
			for _, o := range c.origins {
				for _, from := range s.Predecessors[o.state] {
					origins = append(origins, origin{from, add(o.cost, s.StepCost(from, symbol))})
				}
			}
			if len(c.symbols) == cap(c.symbols) {
				s.steps += len(c.symbols) / 8 // for the copy
			}
			// A context has one deeper one, and those that a split makes are clipped,
			// so nothing else appends here.
			c.deeper = s.newContext(append(c.symbols, symbol), origins)
		}
		c = c.deeper
	}
	return c
}

// stateAt returns the top state of the stack that c builds on an origin, once
// some symbols are popped.
func (s *searcher) stateAt(c *context, o origin, popped int) lalr.StateID {
	state := o.state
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
		to     lalr.StateID
		origin origin
	}
	arrivals := make([]arrival, len(c.origins))
	for i, o := range c.origins {
		arrivals[i] = arrival{s.next(s.stateAt(c, o, popped), nonterminal), o}
	}
	slices.SortFunc(arrivals, func(a, b arrival) int { return cmp.Or(int(a.to-b.to), int(a.origin.state-b.origin.state)) })

	var branches []branch
	if to := arrivals[0].to; to == arrivals[len(arrivals)-1].to {
		branches = []branch{{to, c}}
	} else {
		origins, first := make([]origin, len(arrivals)), 0
		for i, a := range arrivals {
			if origins[i] = a.origin; i+1 == len(arrivals) || arrivals[i+1].to != a.to {
				branches = append(branches, branch{a.to, s.newContext(slices.Clip(c.symbols), origins[first:i+1])})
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

// cheapestOrigins returns at most n origins of c, the cheapest first.
func (s *searcher) cheapestOrigins(c *context, n int) []origin {
	origins := slices.Clone(c.origins)
	s.steps += len(origins) / 2
	slices.SortFunc(origins, func(a, b origin) int { return cmp.Or(s.originCost(a)-s.originCost(b), int(a.state-b.state)) })
	return origins[:min(n, len(origins))]
}

// stackOn returns the states from an origin of c up to the conflict.
func (s *searcher) stackOn(c *context, origin lalr.StateID) []lalr.StateID {
	symbols := slices.Clone(c.symbols)
	slices.Reverse(symbols)
	return s.walk(origin, symbols)
}
