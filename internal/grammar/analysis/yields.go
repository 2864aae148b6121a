package analysis

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/basic/pqueue"
	"github.com/gaur-yacc/gaur/spec"
)

// The length of a shortest string can be exponential in the size of the grammar,
// so sums of costs stop at MaxCost. NoCost stands for no string at all.
const (
	MaxCost = 1 << 29
	NoCost  = MaxCost + 1
)

// AddCosts returns a+b, or MaxCost if that is less.
func AddCosts(a, b int) int { return min(a+b, MaxCost) }

// Yields describes the cheapest yield of each symbol. A yield is a string of
// tokens that the symbol derives, and its cost is its length, except that $end is
// free and the error token has a cost of the caller's choosing. Given
//
//	call: ID '(' args ')' ;
//	args: %empty | args ID ;
//
// args costs 0, by its first rule, and call costs 3.
type Yields struct {
	Cost []int         // by symbol
	Rule []spec.RuleID // by nonterminal: the rule at the root of the derivation

	// Order lists the nonterminals that have a yield, each after those that its
	// Rule uses.
	Order []spec.SymbolID
}

// ShortestYields finds the cheapest yields, as in Knuth, "A generalization of
// Dijkstra's algorithm" (1977): a rule is queued once all its symbols have a
// cost, and the cheapest rule in the queue settles its left side. Any avoided
// tokens cost as much as the error token.
func ShortestYields(g *spec.Grammar, errorCost int, avoided ...spec.SymbolID) *Yields {
	y := &Yields{Cost: slices.Repeat([]int{NoCost}, len(g.Symbols)), Rule: make([]spec.RuleID, len(g.Symbols))}
	for token := range g.NumTokens {
		y.Cost[token] = 1
	}
	for _, token := range avoided {
		y.Cost[token] = errorCost
	}
	y.Cost[spec.End], y.Cost[spec.Error] = 0, errorCost

	var ready pqueue.Queue[spec.RuleID]
	enqueue := func(id spec.RuleID) {
		cost := 0
		for _, symbol := range g.Rules[id].RHS {
			cost = AddCosts(cost, y.Cost[symbol])
		}
		ready.Push(cost, id)
	}
	waiting := make([]int, len(g.Rules)) // by rule: its nonterminals that have no cost yet
	uses := make([][]spec.RuleID, len(g.Symbols))
	for id := spec.RuleID(len(g.Rules) - 1); id >= 0; id-- { // backwards, so that the first of equals wins
		for _, symbol := range g.Rules[id].RHS {
			if !g.IsToken(symbol) {
				waiting[id]++
				uses[symbol] = append(uses[symbol], id)
			}
		}
		if waiting[id] == 0 {
			enqueue(id)
		}
	}
	for !ready.Empty() {
		cost, id := ready.Pop()
		lhs := g.Rules[id].LHS
		if y.Cost[lhs] != NoCost {
			continue
		}
		y.Cost[lhs], y.Rule[lhs], y.Order = cost, id, append(y.Order, lhs)
		for _, user := range uses[lhs] {
			if waiting[user]--; waiting[user] == 0 {
				enqueue(user)
			}
		}
	}
	return y
}

// RestCosts returns, by rule and dot, the cost of the symbols after the dot. For
// call above it holds 3, 2, 1, 1, 0.
func (y *Yields) RestCosts(g *spec.Grammar) [][]int {
	rests := make([][]int, len(g.Rules))
	for id := range g.Rules {
		rhs := g.Rules[id].RHS
		rests[id] = make([]int, len(rhs)+1)
		for dot, symbol := range slices.Backward(rhs) {
			rests[id][dot] = AddCosts(rests[id][dot+1], y.Cost[symbol])
		}
	}
	return rests
}
