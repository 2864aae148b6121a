// Package analysis holds the facts about a grammar that several stages need: the
// rules of each nonterminal, and the shortest string that each symbol derives.
// It imports only spec, so lalr can use it. Larger analyses, and those that need
// an automaton, are in the packages below it.
package analysis

import "github.com/gaur-yacc/gaur/spec"

// Nonterminals returns the nonterminals in order, without $accept.
func Nonterminals(g *spec.Grammar) (list []spec.SymbolID) {
	for id := g.NumTokens + 1; id < len(g.Symbols); id++ {
		list = append(list, spec.SymbolID(id))
	}
	return list
}

// RulesOf returns, by symbol, the rules that have it as their left side, in order.
func RulesOf(g *spec.Grammar) [][]spec.RuleID {
	rules := make([][]spec.RuleID, len(g.Symbols))
	for id := range spec.RuleID(len(g.Rules)) {
		lhs := g.Rules[id].LHS
		rules[lhs] = append(rules[lhs], id)
	}
	return rules
}
