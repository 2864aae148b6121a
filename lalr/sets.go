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
	nullable      []bool
	first, follow []bitset.Set
}

// NewSets computes the sets of g.
func NewSets(g *spec.Grammar) *Sets {
	x := newIndex(g)
	first := firstSets(x)
	return &Sets{x.nullable, first, followSets(x, first)}
}

// Nullable reports whether symbol derives the empty string.
func (s *Sets) Nullable(symbol spec.SymbolID) bool { return s.nullable[symbol] }

// First returns the tokens that can begin a string that symbol derives.
func (s *Sets) First(symbol spec.SymbolID) TokenSet { return TokenSet{s.first[symbol]} }

// Follow returns the tokens that can come right after symbol in a derivation
// from a start symbol.
func (s *Sets) Follow(symbol spec.SymbolID) TokenSet { return TokenSet{s.follow[symbol]} }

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

func firstSets(x *index) []bitset.Set {
	first := bitset.Many(len(x.Symbols), x.NumTokens)
	for token := range x.NumTokens {
		first[token].Add(token)
	}
	beginsWith := make(digraph.Relation, len(x.Symbols))
	for id := range x.Rules {
		rule := &x.Rules[id]
		for _, symbol := range rule.RHS {
			beginsWith.Add(int(rule.LHS), int(symbol))
			if !x.nullable[symbol] {
				break
			}
		}
	}
	digraph.Close(beginsWith, first)
	return first
}

func followSets(x *index, first []bitset.Set) []bitset.Set {
	follow := bitset.Many(len(x.Symbols), x.NumTokens)
	ends := make(digraph.Relation, len(x.Symbols))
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
			follow[symbol].Union(after)
			if atEnd {
				ends.Add(int(symbol), int(rule.LHS))
			}
			if !x.nullable[symbol] {
				atEnd = false
				clear(after)
			}
			after.Union(first[symbol])
		}
	}
	digraph.Close(ends, follow)
	return follow
}
