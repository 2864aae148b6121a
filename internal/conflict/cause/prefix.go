package cause

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/shortest"
	"github.com/gaur-yacc/gaur/internal/basic/pqueue"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A prefix is the part of an example before its conflict: a whole stack, and the
// tokens that each of its symbols stands for. In IF cond THEN stmt, the phrase of
// stmt might be the token other.
type prefix struct {
	stack   []lalr.StateID
	phrases [][]spec.SymbolID // one fewer than the states
	reached bool              // the finished parser builds this stack from these tokens
}

// A stackEntry is the top of a stack that a prefixFinder has yet to find tokens
// for.
type stackEntry struct {
	state lalr.StateID
	below *stackEntry // nil where any stack may lie under it
	hash  uint64
	outer bool // it belongs to the stack that was asked for, and not to a phrase in it
}

// A configuration is the finished parser's stack and lookahead at one point of a
// run.
type configuration struct {
	top       *stackEntry
	lookahead spec.SymbolID
	cost      int // of the tokens undone so far, plus a lower bound for the rest
	choice    int // the next rule or predecessor to try

	later  *configuration // the one that follows it in the run
	undone *stackEntry    // the top of the later config, if a shift or a reduction led there
}

// A prefixFinder finds an input on which the finished parser builds a given
// stack. The shortest yield of each symbol may not do: precedence can make the
// parser group those tokens in another way. So it runs that parser backwards,
// from the stack to a start state, and undoes only the shifts and reductions that
// its table makes.
type prefixFinder struct {
	search *searcher
	open   pqueue.Queue[*configuration]
	seen   map[uint64]bool
}

func onTop(below *stackEntry, state lalr.StateID, outer bool) *stackEntry {
	c := &stackEntry{state: state, below: below, outer: outer}
	if below != nil {
		c.hash = below.hash
	}
	c.hash = mix(c.hash, state)
	return c
}

// findPrefix returns a prefix whose stack ends in one of tops, which it prefers
// in order. If limit steps find none that the finished parser builds, it returns
// a plainPrefix, whose reached is false.
func (s *searcher) findPrefix(tops [][]lalr.StateID, lookahead spec.SymbolID, limit int) (prefix, bool) {
	f := &prefixFinder{search: s, seen: map[uint64]bool{}}
	least := maxCost
	for _, stack := range slices.Backward(tops) {
		config := &configuration{lookahead: lookahead, cost: s.Distance[stack[0]]}
		for i, state := range stack {
			if config.top = onTop(config.top, state, true); i > 0 {
				config.cost = add(config.cost, s.Yields.Cost[s.accessing(state)])
			}
		}
		least = min(least, config.cost)
		f.offer(config)
	}
	// Give up before an input with one more error token, which is no better than a
	// plainPrefix.
	for deadline := s.steps + limit; !f.open.Empty() && s.steps < deadline; {
		cost, config := f.open.Pop()
		if cost >= least+shortest.ErrorCost/2 {
			break
		}
		if s.isStart(config.top.state) {
			return f.prefixFrom(config), true
		}
		f.undo(config)
	}
	return s.plainPrefix(tops[0])
}

func (f *prefixFinder) offer(config *configuration) {
	f.search.steps += 2
	if key := mix(config.top.hash, config.lookahead); !f.seen[key] {
		f.seen[key] = true
		f.open.Push(config.cost, config)
	}
}

// undo tries one choice of the move that led to a configuration, and queues the
// configuration again for the next choice. A token on top was shifted. A
// nonterminal was reduced by one of its rules. An entry with nothing under it may
// stand on any predecessor of its state.
func (f *prefixFinder) undo(config *configuration) {
	top, symbol := config.top, f.search.accessing(config.top.state)
	earlier := &configuration{lookahead: config.lookahead, cost: config.cost, later: config}
	f.search.steps++
	var extra func(choice int) int
	var choices int
	switch {
	case top.below == nil:
		states := f.search.Predecessors[top.state]
		choices, extra = len(states), func(i int) int { return f.search.Distance[states[i]] - f.search.Distance[states[0]] }
		earlier.top = onTop(onTop(nil, states[config.choice], true), top.state, true)
	case f.search.g.IsToken(symbol):
		if !f.search.Overruled(top.below.state, symbol) {
			earlier.top, earlier.lookahead, earlier.undone = top.below, symbol, top
			f.offer(earlier)
		}
		return
	default:
		rules := f.search.RulesOf[symbol]
		choices, extra = len(rules), func(i int) int { return f.search.RestCosts[rules[i]][0] - f.search.Yields.Cost[symbol] }
		earlier.top, earlier.undone = f.unreduce(top.below, rules[config.choice], config.lookahead), top
	}
	earlier.cost = add(config.cost, extra(config.choice))
	if config.choice++; config.choice < choices {
		f.open.Push(add(config.cost, extra(config.choice)), config)
	}
	if earlier.top != nil {
		f.offer(earlier)
	}
}

// unreduce returns the stack before a reduction, or nil if the parser would not
// make it.
func (f *prefixFinder) unreduce(top *stackEntry, rule spec.RuleID, lookahead spec.SymbolID) *stackEntry {
	for _, symbol := range f.search.g.Rules[rule].RHS {
		f.search.steps++
		top = onTop(top, f.search.next(top.state, symbol), false)
	}
	if action := f.search.a.States[top.state].Action(lookahead); action.Kind != lalr.Reduce || action.Rule() != rule {
		return nil
	}
	return top
}

// prefixFrom follows a run forwards from its start, and collects the tokens
// shifted.
func (f *prefixFinder) prefixFrom(start *configuration) prefix {
	p := prefix{stack: []lalr.StateID{start.top.state}, reached: true}
	var phrase []spec.SymbolID
	for config := start; config != nil; config = config.later {
		pushed := config.undone
		if pushed == nil {
			continue
		}
		if symbol := f.search.accessing(pushed.state); f.search.g.IsToken(symbol) {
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
