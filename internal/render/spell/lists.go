package spell

import (
	"iter"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/spec"
)

// Sorted returns symbols in the order of their spellings.
func Sorted(g *spec.Grammar, symbols iter.Seq[spec.SymbolID]) []spec.SymbolID {
	return slices.SortedFunc(symbols, func(a, b spec.SymbolID) int { return strings.Compare(g.Name(a), g.Name(b)) })
}

// Nonterminals returns all but $accept, which is not the author's.
func Nonterminals(g *spec.Grammar) (list []spec.SymbolID) {
	for id := g.NumTokens + 1; id < len(g.Symbols); id++ {
		list = append(list, spec.SymbolID(id))
	}
	return list
}

// RulesOf returns the rules of each symbol.
func RulesOf(g *spec.Grammar) [][]spec.RuleID {
	rules := make([][]spec.RuleID, len(g.Symbols))
	for id, rule := range g.Rules {
		rules[rule.LHS] = append(rules[rule.LHS], spec.RuleID(id))
	}
	return rules
}
