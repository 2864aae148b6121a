package explain

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/pqueue"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A move is a step of a parse: the shift of a symbol, which may be a whole
// nonterminal, or a reduction.
type move int32

func shiftOf(symbol spec.SymbolID) move { return move(symbol) }
func reduceBy(rule spec.RuleID) move    { return ^move(rule) }

func (m move) isShift() bool         { return m >= 0 }
func (m move) symbol() spec.SymbolID { return spec.SymbolID(m) }
func (m move) rule() spec.RuleID     { return spec.RuleID(^m) }

// anyToken asks for no token in particular.
const anyToken spec.SymbolID = -1

// A climb is one rule finished on the way from the top of a stack to $accept.
type climb struct {
	climbPlace
	item     lalr.Item
	opens    bool // the rest of the item begins with the token
	previous int  // or -1
}

// A climbPlace is a nonterminal that has just been reduced.
type climbPlace struct {
	height      int // the index in the stack of the state under it
	nonterminal spec.SymbolID
	read        bool // the token has come
}

// finish returns the cheapest moves that take a whole stack to acceptance. They
// go on with one of the given items of its top state, and read token first.
func (s *searcher) finish(stack []lalr.StateID, items []lalr.Item, token spec.SymbolID) ([]move, bool) {
	var climbs []climb
	var open pqueue.Queue[int]
	offer := func(previous, cost, height int, item lalr.Item, read bool) {
		s.steps++
		c := climb{climbPlace{height - int(item.Dot), s.g.Rules[item.Rule].LHS, read}, item, false, previous}
		if read || s.canEnd(item) {
			open.Push(add(cost, s.restCost(item)), len(climbs))
			climbs = append(climbs, c)
		}
		if read {
			return
		}
		if o := s.openRest(item, token); o.cost != noCost {
			c.read, c.opens = true, true
			open.Push(add(cost, o.cost), len(climbs))
			climbs = append(climbs, c)
		}
	}
	for _, item := range slices.Backward(items) {
		offer(-1, 0, len(stack)-1, item, token == anyToken)
	}
	seen := map[climbPlace]bool{}
	for !open.Empty() {
		cost, id := open.Pop()
		c := climbs[id]
		if seen[c.climbPlace] {
			continue
		}
		seen[c.climbPlace] = true
		parents := s.parents(stack[c.height], c.nonterminal)
		if parents == nil {
			return s.movesOf(climbs, id, token), true
		}
		for _, parent := range slices.Backward(parents) {
			if parent.Dot > 1 || !c.read || s.g.Rules[parent.Rule].LHS != c.nonterminal { // or it leads back here
				offer(id, cost, c.height+1, parent, c.read)
			}
		}
	}
	return nil, false
}

func (s *searcher) movesOf(climbs []climb, last int, token spec.SymbolID) []move {
	var path []climb
	for id := last; id >= 0; id = climbs[id].previous {
		path = append(path, climbs[id])
	}
	var moves []move
	shiftAll := func(symbols []spec.SymbolID) {
		for _, symbol := range symbols {
			moves = append(moves, shiftOf(symbol))
		}
	}
	for _, c := range slices.Backward(path) {
		unfinished := []lalr.Item{c.item}
		if c.opens {
			// Go down to the token, past symbols that are left empty.
			unfinished = nil
			for at, from := s.openRest(c.item, token).item, c.item.Dot; ; from = 0 {
				rhs := s.g.Rules[at.Rule].RHS
				shiftAll(rhs[from:at.Dot])
				unfinished = append(unfinished, lalr.Item{Rule: at.Rule, Dot: at.Dot + 1})
				if rhs[at.Dot] == token {
					break
				}
				at = s.openingsOf(token)[rhs[at.Dot]].item
			}
			moves = append(moves, shiftOf(token))
		}
		for _, item := range slices.Backward(unfinished) {
			shiftAll(s.rest(item))
			moves = append(moves, reduceBy(item.Rule))
		}
	}
	s.steps += len(moves)
	return moves
}
