package tables

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// tooLong stands for any number of tokens that no repair would insert.
const tooLong = 255

// Kernels returns what a repair needs to know of each state's kernel items, to
// tell how far a stack is from a whole sentence. runtime/distance.go describes
// the two arrays.
func Kernels(a *lalr.Automaton) (starts, items []uint64) {
	g := a.Grammar
	rests := restLengths(g)
	for id := range a.States {
		starts = append(starts, uint64(len(items)))
		var kernel [][3]uint64
		for _, item := range a.States[id].Kernel {
			if rest := rests[item.Rule][item.Dot]; rest < tooLong {
				lhs := int(g.Rules[item.Rule].LHS) - g.NumTokens
				kernel = append(kernel, [3]uint64{uint64(lhs), uint64(item.Dot), uint64(rest)})
			}
		}
		// Of items that end in the same stack, only the shortest counts.
		slices.SortFunc(kernel, func(x, y [3]uint64) int { return slices.Compare(x[:], y[:]) })
		for _, item := range slices.CompactFunc(kernel, func(x, y [3]uint64) bool { return x[0] == y[0] && x[1] == y[1] }) {
			items = append(items, item[:]...)
		}
	}
	return append(starts, uint64(len(items))), append(items, 0) // an array is never empty
}

// restLengths returns, by rule and dot, the fewest tokens that complete an item.
func restLengths(g *spec.Grammar) [][]int {
	lengths := shortestLengths(g)
	rests := make([][]int, len(g.Rules))
	for id, rule := range g.Rules {
		rests[id] = make([]int, len(rule.RHS)+1)
		for dot, symbol := range slices.Backward(rule.RHS) {
			rests[id][dot] = min(tooLong, rests[id][dot+1]+lengths[symbol])
		}
	}
	return rests
}

// shortestLengths returns the fewest tokens that each symbol derives without the
// help of an error rule. It settles the symbols in order of length.
func shortestLengths(g *spec.Grammar) []int {
	var candidates [tooLong][]spec.SymbolID // by length
	candidates[0] = []spec.SymbolID{spec.End}
	for token := spec.Unknown + 1; g.IsToken(token); token++ {
		candidates[1] = append(candidates[1], token)
	}
	uses := make([][]int, len(g.Symbols))
	waiting, sums := make([]int, len(g.Rules)), make([]int, len(g.Rules))
	for id, rule := range g.Rules {
		for _, symbol := range rule.RHS {
			uses[symbol] = append(uses[symbol], id)
		}
		if waiting[id] = len(rule.RHS); waiting[id] == 0 {
			candidates[0] = append(candidates[0], rule.LHS)
		}
	}
	lengths := slices.Repeat([]int{tooLong}, len(g.Symbols))
	for length := range tooLong {
		for i := 0; i < len(candidates[length]); i++ {
			symbol := candidates[length][i]
			if lengths[symbol] < tooLong {
				continue
			}
			lengths[symbol] = length
			for _, id := range uses[symbol] {
				sums[id] += length
				if waiting[id]--; waiting[id] == 0 && sums[id] < tooLong {
					candidates[sums[id]] = append(candidates[sums[id]], g.Rules[id].LHS)
				}
			}
		}
	}
	return lengths
}
