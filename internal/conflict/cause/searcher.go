package cause

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/shortest"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A searcher holds the tables that all the searches look up, and counts their steps.
type searcher struct {
	a     *lalr.Automaton
	g     *spec.Grammar
	steps int

	*shortest.Ways
	phrases []Input // by symbol: the tokens of its cheapest yield
}

func newSearcher(l *sentences.Language) *searcher {
	s := &searcher{a: l.Automaton(), g: l.Automaton().Grammar, Ways: l.Ways()}
	s.spellYields()
	return s
}

// next follows a transition that is known to exist.
func (s *searcher) next(from lalr.StateID, symbol spec.SymbolID) lalr.StateID {
	to, _ := s.a.States[from].Next(symbol)
	return to
}

// walk returns the stack that symbols build on a state, that state included.
func (s *searcher) walk(from lalr.StateID, symbols []spec.SymbolID) []lalr.StateID {
	stack := append(make([]lalr.StateID, 0, len(symbols)+1), from)
	for _, symbol := range symbols {
		from = s.next(from, symbol)
		stack = append(stack, from)
	}
	return stack
}

// reads reports whether a state has an item with its dot before a token.
func (s *searcher) reads(id lalr.StateID, token spec.SymbolID) bool {
	state := &s.a.States[id]
	_, shifts := state.Next(token)
	return shifts || token == spec.End && state.Accepts
}

// itemsBefore returns the items of a state whose dot is before a symbol.
func (s *searcher) itemsBefore(state lalr.StateID, symbol spec.SymbolID) []lalr.Item {
	var items []lalr.Item
	if symbol == spec.End {
		for _, item := range s.a.States[state].Kernel {
			if rest := s.rest(item); len(rest) > 0 && rest[0] == spec.End {
				items = append(items, item)
			}
		}
	} else if to, ok := s.a.States[state].Next(symbol); ok {
		for _, item := range s.a.States[to].Kernel {
			items = append(items, lalr.Item{Rule: item.Rule, Dot: item.Dot - 1})
		}
	}
	return items
}

// parents returns the items that continue after a state's goto on a nonterminal,
// with their dots after it. For expr in the state after '(' they might be term:
// '(' expr • ')' and expr: expr • '+' term. $accept has none.
func (s *searcher) parents(state lalr.StateID, nonterminal spec.SymbolID) []lalr.Item {
	if to, ok := s.a.States[state].Next(nonterminal); ok {
		return s.a.States[to].Kernel
	}
	return nil
}

// rest returns the symbols after an item's dot.
func (s *searcher) rest(item lalr.Item) []spec.SymbolID { return s.g.Rules[item.Rule].RHS[item.Dot:] }

func (s *searcher) restCost(item lalr.Item) int { return s.RestCosts[item.Rule][item.Dot] }

// canEnd reports whether the rest of an item can be empty.
func (s *searcher) canEnd(item lalr.Item) bool {
	return s.restCost(item) == 0 && !slices.Contains(s.rest(item), spec.End)
}

func (s *searcher) completed(rule spec.RuleID) lalr.Item {
	return lalr.Item{Rule: rule, Dot: int32(len(s.g.Rules[rule].RHS))}
}

func (s *searcher) openingsOf(token spec.SymbolID) []shortest.Opening {
	openings, steps := s.Openings(token)
	s.steps += steps
	return openings
}

// openRest finds the cheapest way for the rest of an item to begin with a token.
// It returns the item with its dot moved up to the symbol that does, or noCost.
func (s *searcher) openRest(item lalr.Item, token spec.SymbolID) shortest.Opening {
	best, openings := shortest.Opening{Cost: noCost}, s.openingsOf(token)
	for _, symbol := range s.rest(item) {
		s.steps++
		if o := openings[symbol]; o.Rank > 0 {
			if cost := add(o.Cost, s.RestCosts[item.Rule][item.Dot+1]); cost < best.Cost {
				best = shortest.Opening{Cost: cost, Item: item}
			}
		}
		if !s.Nullable(symbol) {
			break
		}
		item.Dot++
	}
	return best
}

// mix adds a number to a hash. Searches use hashes only to skip what they have
// seen, so a collision could lose an example but never make a false one.
func mix[N ~int | ~int32](hash uint64, n N) uint64 {
	hash = (hash ^ uint64(n) + 1) * 0x9e3779b97f4a7c15
	return hash ^ hash>>29
}
