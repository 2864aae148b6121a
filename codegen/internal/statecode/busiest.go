package statecode

import (
	"cmp"
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// This file guesses, from the grammar alone, which states a parser spends its time in. A
// nonterminal that many rules use is taken to be common, as expressions and names are. It
// shares its weight among its rules, most to the shortest, and each passes it on to its symbols.
// The sums are in integers, so that every machine chooses alike.

const (
	weightOfUse   = 1 << 16
	weightOfStart = 300 * weightOfUse
	rounds        = 12 // how far down the grammar a weight is passed
	longestYield  = 8  // a rule's share halves with each token of its shortest yield, up to so many
)

// Ranks returns the place of each state, from 0, in the order of how often they seem to be entered.
func Ranks(a *lalr.Automaton) []int {
	ofRule, holders := ruleWeights(a.Grammar), map[lalr.Item]int64{}
	for i := range a.States {
		for _, item := range a.States[i].Kernel {
			holders[item]++
		}
	}
	weights, order := make([]int64, len(a.States)), make([]int, len(a.States))
	for i := range a.States {
		order[i] = i
		for _, item := range a.States[i].Kernel {
			weights[i] += ofRule[item.Rule] / holders[item]
		}
	}
	slices.SortStableFunc(order, func(x, y int) int { return cmp.Compare(weights[y], weights[x]) })
	ranks := make([]int, len(order))
	for rank, id := range order {
		ranks[id] = rank
	}
	return ranks
}

func ruleWeights(g *spec.Grammar) []int64 {
	yields := analysis.ShortestYields(g, longestYield)
	shares, totals, uses := make([]int64, len(g.Rules)), make([]int64, len(g.Symbols)), make([]int64, len(g.Symbols))
	for id, rule := range g.Rules {
		length := 0
		for _, symbol := range rule.RHS {
			length = analysis.AddCosts(length, yields.Cost[symbol])
			uses[symbol] += weightOfUse
		}
		if shares[id] = 1 << (longestYield - min(max(length, 1), longestYield)); len(rule.RHS) == 1 && !g.IsToken(rule.RHS[0]) {
			shares[id] *= 4 // it stands for all the rules of that symbol
		}
		totals[rule.LHS] += shares[id]
	}
	for _, start := range g.Starts {
		uses[g.Rules[start].LHS] += weightOfStart
	}
	ofSymbol, ofRule := uses, make([]int64, len(g.Rules))
	for range rounds {
		next := slices.Clone(uses)
		for id, rule := range g.Rules {
			ofRule[id] = ofSymbol[rule.LHS] * shares[id] / totals[rule.LHS]
			for _, symbol := range rule.RHS {
				next[symbol] = min(next[symbol]+ofRule[id]*7/8, 1<<50)
			}
		}
		ofSymbol = next
	}
	return ofRule
}
