package lalr

import (
	"iter"

	"github.com/gaur-yacc/gaur/lalr/internal/bitset"
	"github.com/gaur-yacc/gaur/lalr/internal/digraph"
	"github.com/gaur-yacc/gaur/spec"
)

// A TokenSet is a set of tokens.
type TokenSet struct{ bits bitset.Set }

// Has reports whether token is in the set.
func (s TokenSet) Has(token spec.SymbolID) bool { return s.bits.Has(int(token)) }

// Len returns the number of tokens in the set.
func (s TokenSet) Len() int { return s.bits.Len() }

// All yields the tokens in increasing order.
func (s TokenSet) All() iter.Seq[spec.SymbolID] {
	return func(yield func(spec.SymbolID) bool) {
		for token := range s.bits.All() {
			if !yield(spec.SymbolID(token)) {
				return
			}
		}
	}
}

// Sets holds nullable, FIRST and FOLLOW for the symbols of a grammar.
type Sets struct {
	x *index

	// Only nonterminals have their sets kept, in order. Those of tokens would take
	// memory that grows with the square of their number, and few callers ask.
	first, follow []bitset.Set
	uses          [][]Item // by token: the items just after it, in rules that can be reached
}

// NewSets computes the sets of g.
func NewSets(g *spec.Grammar) *Sets {
	s := &Sets{x: newIndex(g)}
	s.findFirst()
	s.findFollow()
	return s
}

// Nullable reports whether symbol derives the empty string.
func (s *Sets) Nullable(symbol spec.SymbolID) bool { return s.x.nullable[symbol] }

// First returns the tokens that can begin a string that symbol derives.
func (s *Sets) First(symbol spec.SymbolID) TokenSet {
	if !s.x.IsToken(symbol) {
		return TokenSet{s.first[s.row(symbol)]}
	}
	set := bitset.New(int(symbol) + 1)
	set.Add(int(symbol))
	return TokenSet{set}
}

// Follow returns the tokens that can come right after symbol in a derivation
// from a start symbol.
func (s *Sets) Follow(symbol spec.SymbolID) TokenSet {
	if !s.x.IsToken(symbol) {
		return TokenSet{s.follow[s.row(symbol)]}
	}
	set := bitset.New(s.x.NumTokens)
	for _, item := range s.uses[symbol] {
		rule, atEnd := &s.x.Rules[item.Rule], true
		for _, next := range rule.RHS[item.Dot:] {
			s.addFirst(set, next)
			if atEnd = s.Nullable(next); !atEnd {
				break
			}
		}
		if atEnd {
			set.Union(s.follow[s.row(rule.LHS)])
		}
	}
	return TokenSet{set}
}

// row returns the index of a nonterminal's sets.
func (s *Sets) row(nonterminal spec.SymbolID) int { return int(nonterminal) - s.x.NumTokens }

func (s *Sets) addFirst(set bitset.Set, symbol spec.SymbolID) {
	if s.x.IsToken(symbol) {
		set.Add(int(symbol))
	} else {
		set.Union(s.first[s.row(symbol)])
	}
}

func nullableSymbols(g *spec.Grammar) []bool {
	nullable := make([]bool, len(g.Symbols))
	waiting := make([]int, len(g.Rules)) // symbols of each rule not yet known to be nullable
	uses := make([][]spec.RuleID, len(g.Symbols))
	var ready []spec.RuleID
	for id := range g.Rules {
		rhs := g.Rules[id].RHS
		waiting[id] = len(rhs)
		if len(rhs) == 0 {
			ready = append(ready, spec.RuleID(id))
		} else if !g.IsToken(rhs[0]) {
			for _, symbol := range rhs {
				uses[symbol] = append(uses[symbol], spec.RuleID(id))
			}
		}
	}
	for next := 0; next < len(ready); next++ {
		if lhs := g.Rules[ready[next]].LHS; !nullable[lhs] {
			nullable[lhs] = true
			for _, id := range uses[lhs] {
				if waiting[id]--; waiting[id] == 0 {
					ready = append(ready, id)
				}
			}
		}
	}
	return nullable
}

func (s *Sets) findFirst() {
	x := s.x
	s.first = bitset.Many(len(x.Symbols)-x.NumTokens, x.NumTokens)
	beginsWith := make(digraph.Relation, len(s.first))
	for id := range x.Rules {
		rule := &x.Rules[id]
		for _, symbol := range rule.RHS {
			if x.IsToken(symbol) {
				s.first[s.row(rule.LHS)].Add(int(symbol))
			} else {
				beginsWith.Add(s.row(rule.LHS), s.row(symbol))
			}
			if !x.nullable[symbol] {
				break
			}
		}
	}
	digraph.Close(beginsWith, s.first)
}

func (s *Sets) findFollow() {
	x := s.x
	s.follow, s.uses = bitset.Many(len(s.first), x.NumTokens), make([][]Item, x.NumTokens)
	ends := make(digraph.Relation, len(s.follow))
	after := bitset.New(x.NumTokens) // FIRST of the rest of the rule

	reached := make([]bool, len(x.Symbols))
	rules := append([]spec.RuleID(nil), x.Starts...)
	for next := 0; next < len(rules); next++ {
		rule, atEnd := &x.Rules[rules[next]], true
		clear(after)
		for i := len(rule.RHS) - 1; i >= 0; i-- {
			symbol := rule.RHS[i]
			if !reached[symbol] {
				reached[symbol] = true
				rules = append(rules, x.rulesOf[symbol]...)
			}
			if x.IsToken(symbol) {
				s.uses[symbol] = append(s.uses[symbol], Item{rules[next], int32(i + 1)})
			} else {
				s.follow[s.row(symbol)].Union(after)
				if atEnd {
					ends.Add(s.row(symbol), s.row(rule.LHS))
				}
			}
			if !x.nullable[symbol] {
				atEnd = false
				clear(after)
			}
			s.addFirst(after, symbol)
		}
	}
	digraph.Close(ends, s.follow)
}
