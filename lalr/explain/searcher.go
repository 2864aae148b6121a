package explain

import (
	"cmp"
	"slices"

	"github.com/gaur-yacc/gaur/internal/basic/pqueue"
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A searcher holds the tables that all the searches look up, and counts their steps.
type searcher struct {
	a     *lalr.Automaton
	g     *spec.Grammar
	steps int

	yields   *analysis.Yields
	phrases  []Input        // by symbol: the tokens of its cheapest yield
	distance []int          // by state: the cost of the cheapest input that leads there
	parent   []lalr.StateID // by state: the one before it on that path
	nearest  []lalr.StateID // all states, by distance

	// The rest is filled in only if there are conflicts to explain.
	predecessors [][]lalr.StateID // by state, the nearest to a start first
	rulesOf      [][]spec.RuleID  // by nonterminal, the cheapest first
	restCosts    [][]int          // by rule and dot: the cost of what follows the dot
	leftCorners  [][]lalr.Item    // by symbol: the items in which it can come first, with the dot before it

	openings map[spec.SymbolID]map[spec.SymbolID]opening // by token: what openingsOf has returned
}

func newSearcher(a *lalr.Automaton) *searcher {
	s := &searcher{a: a, g: a.Grammar, openings: map[spec.SymbolID]map[spec.SymbolID]opening{}}
	s.findYields()
	s.findPaths()
	return s
}

func (s *searcher) indexRules() {
	g := s.g
	s.rulesOf, s.restCosts, s.leftCorners = analysis.RulesOf(g), s.yields.RestCosts(g), make([][]lalr.Item, len(g.Symbols))
	for id := range spec.RuleID(len(g.Rules)) {
		for dot, symbol := range g.Rules[id].RHS {
			s.leftCorners[symbol] = append(s.leftCorners[symbol], lalr.Item{Rule: id, Dot: int32(dot)})
			if !s.nullable(symbol) {
				break
			}
		}
	}
	for _, rules := range s.rulesOf {
		slices.SortStableFunc(rules, func(a, b spec.RuleID) int { return cmp.Compare(s.restCosts[a][0], s.restCosts[b][0]) })
	}
}

func (s *searcher) findPredecessors() {
	counts := make([]int, len(s.a.States))
	for i := range s.a.States {
		for _, t := range s.a.States[i].Transitions {
			counts[t.To]++
		}
	}
	s.predecessors = make([][]lalr.StateID, len(counts))
	for state, count := range counts {
		s.predecessors[state] = make([]lalr.StateID, 0, count)
	}
	for _, from := range s.nearest {
		for _, t := range s.a.States[from].Transitions {
			s.predecessors[t.To] = append(s.predecessors[t.To], from)
		}
	}
}

func (s *searcher) nullable(symbol spec.SymbolID) bool {
	return s.yields.Cost[symbol] == 0 && symbol != spec.End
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

func (s *searcher) restCost(item lalr.Item) int { return s.restCosts[item.Rule][item.Dot] }

// canEnd reports whether the rest of an item can be empty.
func (s *searcher) canEnd(item lalr.Item) bool {
	return s.restCost(item) == 0 && !slices.Contains(s.rest(item), spec.End)
}

func (s *searcher) completed(rule spec.RuleID) lalr.Item {
	return lalr.Item{Rule: rule, Dot: int32(len(s.g.Rules[rule].RHS))}
}

// An opening is the cheapest way for a symbol to derive a string that begins with
// a given token. For the token '(' the opening of expr might be expr: • term, and
// that of term then term: • '(' expr ')'.
type opening struct {
	cost int
	item lalr.Item // for a nonterminal: the dot is before the child that does
}

// openingsOf returns the opening of each symbol that can begin with a token.
func (s *searcher) openingsOf(token spec.SymbolID) map[spec.SymbolID]opening {
	if found, ok := s.openings[token]; ok {
		return found
	}
	found := map[spec.SymbolID]opening{}
	var open pqueue.Queue[lalr.Item]
	reach := func(symbol spec.SymbolID, o opening) {
		found[symbol] = o
		for _, item := range slices.Backward(s.leftCorners[symbol]) {
			s.steps++
			open.Push(add(o.cost, s.restCosts[item.Rule][item.Dot+1]), item)
		}
	}
	reach(token, opening{cost: 1})
	for !open.Empty() {
		cost, item := open.Pop()
		if _, ok := found[s.g.Rules[item.Rule].LHS]; !ok {
			reach(s.g.Rules[item.Rule].LHS, opening{cost, item})
		}
	}
	s.openings[token] = found
	return found
}

// openRest finds the cheapest way for the rest of an item to begin with a token.
// It returns the item with its dot moved up to the symbol that does, or noCost.
func (s *searcher) openRest(item lalr.Item, token spec.SymbolID) opening {
	best, openings := opening{cost: noCost}, s.openingsOf(token)
	for _, symbol := range s.rest(item) {
		s.steps++
		if o, ok := openings[symbol]; ok {
			if cost := add(o.cost, s.restCosts[item.Rule][item.Dot+1]); cost < best.cost {
				best = opening{cost, item}
			}
		}
		if !s.nullable(symbol) {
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
