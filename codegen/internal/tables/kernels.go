package tables

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/lalr"
)

// tooLong stands for any number of tokens that no repair would insert.
const tooLong = 255

// Kernels returns what a repair needs to know of each state's kernel items, to
// tell how far a stack is from a whole sentence. runtime/distance.go describes
// the two arrays.
func Kernels(a *lalr.Automaton) (starts, items []uint64) {
	g := a.Grammar
	rests := analysis.ShortestYields(g, tooLong).RestCosts(g) // no repair inserts the error token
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

// LongestItems returns, for each state, the most symbols that a kernel item has before its dot.
func LongestItems(a *lalr.Automaton) []uint64 {
	lengths := make([]uint64, len(a.States))
	for id := range a.States {
		for _, item := range a.States[id].Kernel {
			lengths[id] = max(lengths[id], uint64(item.Dot))
		}
	}
	return lengths
}
