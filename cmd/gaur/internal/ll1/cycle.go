package ll1

import (
	"slices"

	"github.com/gaur-yacc/gaur/spec"
)

// maxCycleSteps bounds all searches for cycles together. A ring of n
// nonterminals, each with a clash, would otherwise be listed n times.
const maxCycleSteps = 1_000_000

// A corner says that a rule of one nonterminal can begin with another.
type corner struct {
	rule     spec.RuleID
	from, to spec.SymbolID
}

// A cycleFinder finds left recursion, which is a cycle in the graph of corners.
type cycleFinder struct {
	table     *Table
	out, in   [][]corner      // by symbol
	component []spec.SymbolID // by symbol: one member of its strongly connected component
	found     map[spec.RuleID][]spec.RuleID
	steps     int
}

func newCycleFinder(t *Table) *cycleFinder {
	g := t.Grammar
	f := &cycleFinder{
		table:     t,
		out:       make([][]corner, len(g.Symbols)),
		in:        make([][]corner, len(g.Symbols)),
		component: make([]spec.SymbolID, len(g.Symbols)),
		found:     map[spec.RuleID][]spec.RuleID{},
	}
	for id, rule := range g.Rules {
		symbols, _ := t.leftCorners(spec.RuleID(id))
		for _, symbol := range symbols {
			if c := (corner{spec.RuleID(id), rule.LHS, symbol}); !g.IsToken(symbol) {
				f.out[c.from], f.in[c.to] = append(f.out[c.from], c), append(f.in[c.to], c)
			}
		}
	}
	f.findComponents()
	return f
}

// findComponents is the algorithm of Kosaraju and Sharir: in reverse postorder,
// each nonterminal claims the unclaimed ones that lead to it.
func (f *cycleFinder) findComponents() {
	for _, root := range slices.Backward(f.postorder()) {
		for pending := []spec.SymbolID{root}; len(pending) > 0; pending = pending[1:] {
			if symbol := pending[0]; f.component[symbol] == 0 {
				f.component[symbol] = root
				for _, c := range f.in[symbol] {
					pending = append(pending, c.from)
				}
			}
		}
	}
}

func (f *cycleFinder) postorder() (order []spec.SymbolID) {
	visited, followed := make([]bool, len(f.out)), make([]int, len(f.out))
	var path []spec.SymbolID
	enter := func(symbol spec.SymbolID) {
		if !visited[symbol] {
			visited[symbol], path = true, append(path, symbol)
		}
	}
	for root := f.table.Grammar.NumTokens; root < len(f.out); root++ {
		for enter(spec.SymbolID(root)); len(path) > 0; {
			if top := path[len(path)-1]; followed[top] < len(f.out[top]) {
				enter(f.out[top][followed[top]].to)
				followed[top]++
			} else {
				order, path = append(order, top), path[:len(path)-1]
			}
		}
	}
	return order
}

// isRecursive reports whether a rule can begin with its own left side.
func (f *cycleFinder) isRecursive(rule spec.RuleID) bool {
	corners, _ := f.table.leftCorners(rule)
	own := f.component[f.table.Grammar.Rules[rule].LHS]
	return slices.ContainsFunc(corners, func(symbol spec.SymbolID) bool { return f.component[symbol] == own })
}

// through returns a shortest cycle that begins with a recursive rule, or nil
// once the steps have run out.
func (f *cycleFinder) through(rule spec.RuleID) []spec.RuleID {
	if cycle, ok := f.found[rule]; ok {
		return cycle
	}
	start := f.table.Grammar.Rules[rule].LHS
	symbols, _ := f.table.leftCorners(rule)
	if slices.Contains(symbols, start) {
		return []spec.RuleID{rule}
	}
	var queue []corner
	for _, symbol := range symbols {
		queue = append(queue, corner{rule, start, symbol})
	}
	reachedBy := map[spec.SymbolID]corner{}
	for ; len(queue) > 0 && f.steps < maxCycleSteps; queue = queue[1:] {
		c := queue[0]
		if _, seen := reachedBy[c.to]; seen || f.component[c.to] != f.component[start] {
			continue
		}
		if c.to == start {
			cycle := []spec.RuleID{c.rule}
			for c.from != start {
				c = reachedBy[c.from]
				cycle = append(cycle, c.rule)
			}
			slices.Reverse(cycle)
			f.found[rule] = cycle
			return cycle
		}
		reachedBy[c.to], queue = c, append(queue, f.out[c.to]...)
		f.steps += len(f.out[c.to])
	}
	return nil
}
