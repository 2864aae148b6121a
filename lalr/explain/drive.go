package explain

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/pqueue"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A prefix is a whole stack, and the tokens that each of its symbols stands for.
type prefix struct {
	stack   []lalr.StateID
	phrases [][]spec.SymbolID // one fewer than the states
	driven  bool              // the finished parser builds this stack from these tokens
}

// A cell is an entry of a stack that a rewinder has yet to account for.
type cell struct {
	state lalr.StateID
	below *cell // nil where any stack may lie under it
	hash  uint64
	outer bool // it belongs to the stack that was asked for, and not to a phrase in it
}

// A rewind is a moment in a run of the finished parser.
type rewind struct {
	top       *cell
	lookahead spec.SymbolID
	cost      int // of the tokens after it, and the least for those before
	choice    int // the next rule or predecessor to try

	later  *rewind
	undone *cell // the top of the later moment, if a shift or a reduction led there
}

// A rewinder finds an input on which the finished parser, precedence and all,
// builds a given stack. It runs that parser backwards, undoing only the shifts
// and reductions that its table makes.
type rewinder struct {
	*searcher
	open pqueue.Queue[*rewind]
	seen map[uint64]bool
}

func onTop(below *cell, state lalr.StateID, outer bool) *cell {
	c := &cell{state: state, below: below, outer: outer}
	if below != nil {
		c.hash = below.hash
	}
	c.hash = mix(c.hash, state)
	return c
}

// drive returns a prefix whose stack ends in one of tops, which it prefers in
// order. It is driven if one such is found within limit steps.
func (s *searcher) drive(tops [][]lalr.StateID, lookahead spec.SymbolID, limit int) (prefix, bool) {
	r := &rewinder{searcher: s, seen: map[uint64]bool{}}
	least := maxCost
	for _, stack := range slices.Backward(tops) {
		moment := &rewind{lookahead: lookahead, cost: s.distance[stack[0]]}
		for i, state := range stack {
			if moment.top = onTop(moment.top, state, true); i > 0 {
				moment.cost = add(moment.cost, s.yields.Cost[s.accessing(state)])
			}
		}
		least = min(least, moment.cost)
		r.offer(moment)
	}
	// An input with one more error token would be no better than an undriven one.
	for deadline := s.steps + limit; !r.open.Empty() && s.steps < deadline; {
		cost, moment := r.open.Pop()
		if cost >= least+errorCost/2 {
			break
		}
		if s.isStart(moment.top.state) {
			return r.prefixFrom(moment), true
		}
		r.undo(moment)
	}
	return s.plainPrefix(tops[0])
}

func (r *rewinder) offer(moment *rewind) {
	r.steps += 2
	if key := mix(moment.top.hash, moment.lookahead); !r.seen[key] {
		r.seen[key] = true
		r.open.Push(moment.cost, moment)
	}
}

// undo tries one choice of what came before a moment, and queues the others.
func (r *rewinder) undo(moment *rewind) {
	top, symbol := moment.top, r.accessing(moment.top.state)
	earlier := &rewind{lookahead: moment.lookahead, cost: moment.cost, later: moment}
	r.steps++
	var extra func(choice int) int
	var choices int
	switch {
	case top.below == nil:
		states := r.predecessors[top.state]
		choices, extra = len(states), func(i int) int { return r.distance[states[i]] - r.distance[states[0]] }
		earlier.top = onTop(onTop(nil, states[moment.choice], true), top.state, true)
	case r.g.IsToken(symbol):
		if !r.overruled(top.below.state, symbol) {
			earlier.top, earlier.lookahead, earlier.undone = top.below, symbol, top
			r.offer(earlier)
		}
		return
	default:
		rules := r.rulesOf[symbol]
		choices, extra = len(rules), func(i int) int { return r.restCosts[rules[i]][0] - r.yields.Cost[symbol] }
		earlier.top, earlier.undone = r.unreduce(top.below, rules[moment.choice], moment.lookahead), top
	}
	earlier.cost = add(moment.cost, extra(moment.choice))
	if moment.choice++; moment.choice < choices {
		r.open.Push(add(moment.cost, extra(moment.choice)), moment)
	}
	if earlier.top != nil {
		r.offer(earlier)
	}
}

// unreduce returns the stack before a reduction, or nil if the parser would not
// make it.
func (r *rewinder) unreduce(top *cell, rule spec.RuleID, lookahead spec.SymbolID) *cell {
	for _, symbol := range r.g.Rules[rule].RHS {
		r.steps++
		top = onTop(top, r.next(top.state, symbol), false)
	}
	if action := r.a.States[top.state].Action(lookahead); action.Kind != lalr.Reduce || action.Rule() != rule {
		return nil
	}
	return top
}

func (r *rewinder) prefixFrom(start *rewind) prefix {
	p := prefix{stack: []lalr.StateID{start.top.state}, driven: true}
	var phrase []spec.SymbolID
	for moment := start; moment != nil; moment = moment.later {
		pushed := moment.undone
		if pushed == nil {
			continue
		}
		if symbol := r.accessing(pushed.state); r.g.IsToken(symbol) {
			phrase = append(phrase, symbol)
		}
		if pushed.outer {
			p.stack, p.phrases, phrase = append(p.stack, pushed.state), append(p.phrases, phrase), nil
		}
	}
	return p
}

// plainPrefix puts the cheapest stack under top, and spells each symbol in the
// cheapest way. It fails if that is too long.
func (s *searcher) plainPrefix(top []lalr.StateID) (prefix, bool) {
	p := prefix{stack: append(s.pathTo(top[0]), top[1:]...)}
	var tokens []spec.SymbolID
	for _, state := range p.stack[1:] {
		from, ok := len(tokens), false
		if tokens, ok = s.appendYield(tokens, s.accessing(state)); !ok {
			return prefix{}, false
		}
		p.phrases = append(p.phrases, tokens[from:])
	}
	return p, true
}
