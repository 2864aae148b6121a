package cause_test

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A chart counts the parses of every part of an input, up to two. It knows
// nothing of automata: it tries every rule on every span until no count grows,
// which also copes with empty rules and cycles. The input may hold nonterminals.
type chart struct {
	g      *spec.Grammar
	counts [][][]int // by start, end and symbol
}

func newChart(g *spec.Grammar, input []spec.SymbolID) *chart {
	c := &chart{g: g, counts: make([][][]int, len(input)+1)}
	for from := len(input); from >= 0; from-- {
		c.counts[from] = make([][]int, len(input)+1)
		for to := from; to <= len(input); to++ {
			given := make([]int, len(g.Symbols))
			if to == from+1 {
				given[input[from]] = 1
			}
			c.counts[from][to] = given
			for grown := true; grown; {
				counts := slices.Clone(given)
				for i := range g.Rules {
					rule := &g.Rules[i]
					counts[rule.LHS] = min(counts[rule.LHS]+c.ways(rule.RHS, from, to), 2)
				}
				grown = !slices.Equal(counts, c.counts[from][to])
				c.counts[from][to] = counts
			}
		}
	}
	return c
}

func (c *chart) ways(symbols []spec.SymbolID, from, to int) (count int) {
	if len(symbols) == 0 {
		if from == to {
			return 1
		}
		return 0
	}
	for middle := from; middle <= to && count < 2; middle++ {
		if n := c.counts[from][middle][symbols[0]]; n > 0 {
			count += n * c.ways(symbols[1:], middle, to)
		}
	}
	return min(count, 2)
}

func (c *chart) parses(start spec.SymbolID) int { return c.counts[0][len(c.counts)-1][start] }

// visits reports whether the finished parser is ever in a state with the token
// at an index ahead.
func visits(a *lalr.Automaton, start spec.SymbolID, tokens []spec.SymbolID, state lalr.StateID, at int) bool {
	g := a.Grammar
	stack := []lalr.StateID{lalr.StateID(slices.IndexFunc(g.Starts, func(r spec.RuleID) bool { return g.Rules[r].RHS[0] == start }))}
	tokens = append(slices.Clone(tokens), spec.End)
	for next, steps := 0, 0; next <= at && steps < 100_000; steps++ {
		top := stack[len(stack)-1]
		if top == state && next == at {
			return true
		}
		switch action := a.States[top].Action(tokens[next]); action.Kind {
		case lalr.Shift:
			stack, next = append(stack, action.To()), next+1
		case lalr.Reduce:
			rule := &g.Rules[action.Rule()]
			stack = stack[:len(stack)-len(rule.RHS)]
			to, _ := a.States[stack[len(stack)-1]].Next(rule.LHS)
			stack = append(stack, to)
		default:
			return false
		}
	}
	return false
}

// needsBoth reports whether canonical LR(1) has both sides of a conflict in one
// state, so that it is no artefact.
func needsBoth(canonical, a *lalr.Automaton, c lalr.Conflict) bool {
	return slices.ContainsFunc(canonical.States, func(s lalr.State) bool {
		reduces := func(rule spec.RuleID) bool {
			return slices.ContainsFunc(s.Reductions, func(r lalr.Reduction) bool { return r.Rule == rule && r.Lookahead.Has(c.Rival.Token) })
		}
		return slices.Equal(s.Kernel, a.States[c.State].Kernel) && reduces(c.Rule) && (c.Rival.Kind != lalr.Reduce || reduces(c.Rival.Rule()))
	})
}
