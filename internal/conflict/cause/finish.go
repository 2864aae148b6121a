package cause

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/basic/pqueue"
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

// A completion is one rule finished on the way from the top of a stack to
// $accept. The stack '(' expr might take three: term: '(' expr • ')', then expr:
// term •, and then $accept: expr • $end.
type completion struct {
	place    completionPlace
	item     lalr.Item
	opens    bool // the rest of the item begins with the token
	previous int  // the index of the completion before it, or -1
}

// A completionPlace is where a completion leaves the parser: with a nonterminal
// just reduced, on top of a part of the original stack.
type completionPlace struct {
	height      int // the index in the stack of the state under it
	nonterminal spec.SymbolID
	read        bool // the token has been read
}

// finish returns the cheapest moves that take a whole stack to acceptance. They
// continue one of the given items of its top state, and the first token that they
// read is token.
func (s *searcher) finish(stack []lalr.StateID, items []lalr.Item, token spec.SymbolID) ([]move, bool) {
	var completions []completion
	var open pqueue.Queue[int]
	offer := func(previous, cost, height int, item lalr.Item, read bool) {
		s.steps++
		c := completion{completionPlace{height - int(item.Dot), s.g.Rules[item.Rule].LHS, read}, item, false, previous}
		if read || s.canEnd(item) {
			open.Push(add(cost, s.restCost(item)), len(completions))
			completions = append(completions, c)
		}
		if read {
			return
		}
		if o := s.openRest(item, token); o.Cost != noCost {
			c.place.read, c.opens = true, true
			open.Push(add(cost, o.Cost), len(completions))
			completions = append(completions, c)
		}
	}
	for _, item := range slices.Backward(items) {
		offer(-1, 0, len(stack)-1, item, token == anyToken)
	}
	seen := map[completionPlace]bool{}
	for !open.Empty() {
		cost, id := open.Pop()
		c := completions[id]
		if seen[c.place] {
			continue
		}
		seen[c.place] = true
		parents := s.parents(stack[c.place.height], c.place.nonterminal)
		if parents == nil {
			return s.movesOf(completions, id, token), true
		}
		for _, parent := range slices.Backward(parents) {
			if parent.Dot > 1 || !c.place.read || s.g.Rules[parent.Rule].LHS != c.place.nonterminal { // or it leads back here
				offer(id, cost, c.place.height+1, parent, c.place.read)
			}
		}
	}
	return nil, false
}

// movesOf spells out the chain of completions that ends at the index last.
func (s *searcher) movesOf(completions []completion, last int, token spec.SymbolID) []move {
	var path []completion
	for id := last; id >= 0; id = completions[id].previous {
		path = append(path, completions[id])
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
			for at, from := s.openRest(c.item, token).Item, c.item.Dot; ; from = 0 {
				rhs := s.g.Rules[at.Rule].RHS
				shiftAll(rhs[from:at.Dot])
				unfinished = append(unfinished, lalr.Item{Rule: at.Rule, Dot: at.Dot + 1})
				if rhs[at.Dot] == token {
					break
				}
				at = s.openingsOf(token)[rhs[at.Dot]].Item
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
