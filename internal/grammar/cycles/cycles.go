// Package cycles finds the cycles of a relation between nonterminals, such as
// "can begin with" or "can derive alone". Under the first, the rules
//
//	a: b 'x' ;
//	b: a 'y' | 'z' ;
//
// put a and b in one strongly connected component, and the cycle through the
// first rule is that rule and then b: a 'y'.
package cycles

import (
	"slices"

	"github.com/gaur-yacc/gaur/spec"
)

// An edge leads by a rule from its left side to a nonterminal on its right.
type edge struct {
	rule     spec.RuleID
	from, to spec.SymbolID
}

// A Finder knows the strongly connected components of one relation.
type Finder struct {
	g         *spec.Grammar
	edges     [][]edge        // by rule
	out, in   [][]edge        // by symbol
	component []spec.SymbolID // by symbol: one member of its component
	found     map[spec.RuleID][]spec.RuleID

	// Steps counts the edges that Through has looked at, for a caller that
	// bounds its searches.
	Steps int
}

// New returns a Finder for the relation in which the left side of each rule
// leads to the nonterminals among targets(rule).
func New(g *spec.Grammar, targets func(spec.RuleID) []spec.SymbolID) *Finder {
	f := &Finder{
		g:         g,
		edges:     make([][]edge, len(g.Rules)),
		out:       make([][]edge, len(g.Symbols)),
		in:        make([][]edge, len(g.Symbols)),
		component: make([]spec.SymbolID, len(g.Symbols)),
		found:     map[spec.RuleID][]spec.RuleID{},
	}
	for rule := range spec.RuleID(len(g.Rules)) {
		for _, symbol := range targets(rule) {
			if e := (edge{rule, g.Rules[rule].LHS, symbol}); !g.IsToken(symbol) {
				f.edges[rule] = append(f.edges[rule], e)
				f.out[e.from], f.in[e.to] = append(f.out[e.from], e), append(f.in[e.to], e)
			}
		}
	}
	f.findComponents()
	return f
}

// findComponents is the algorithm of Kosaraju and Sharir: in reverse postorder,
// each nonterminal that has no component yet forms one with all such nonterminals
// that lead to it.
func (f *Finder) findComponents() {
	for _, root := range slices.Backward(f.postorder()) {
		for pending := []spec.SymbolID{root}; len(pending) > 0; pending = pending[1:] {
			if symbol := pending[0]; f.component[symbol] == 0 {
				f.component[symbol] = root
				for _, e := range f.in[symbol] {
					pending = append(pending, e.from)
				}
			}
		}
	}
}

func (f *Finder) postorder() (order []spec.SymbolID) {
	visited, followed := make([]bool, len(f.out)), make([]int, len(f.out))
	var path []spec.SymbolID
	enter := func(symbol spec.SymbolID) {
		if !visited[symbol] {
			visited[symbol], path = true, append(path, symbol)
		}
	}
	for root := f.g.NumTokens; root < len(f.out); root++ {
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

// Component returns the same symbol for nonterminals that lead to each other.
func (f *Finder) Component(nonterminal spec.SymbolID) spec.SymbolID { return f.component[nonterminal] }

// OnCycle reports whether a rule leads back to its own left side.
func (f *Finder) OnCycle(rule spec.RuleID) bool { return slices.ContainsFunc(f.edges[rule], f.isInner) }

func (f *Finder) isInner(e edge) bool { return f.component[e.from] == f.component[e.to] }

// Through returns the rules of a shortest cycle that begins with rule, or nil if
// there is none. It takes time in the size of the rule's component, once for each rule.
func (f *Finder) Through(rule spec.RuleID) []spec.RuleID {
	if cycle, ok := f.found[rule]; ok {
		return cycle
	}
	start := f.g.Rules[rule].LHS
	reachedBy := map[spec.SymbolID]edge{}
	for queue := [][]edge{f.edges[rule]}; len(queue) > 0; queue = queue[1:] {
		for _, e := range queue[0] {
			f.Steps++
			if e.to == start {
				cycle := []spec.RuleID{e.rule}
				for e.from != start {
					e = reachedBy[e.from]
					cycle = append(cycle, e.rule)
				}
				slices.Reverse(cycle)
				f.found[rule] = cycle
				return cycle
			}
			if _, seen := reachedBy[e.to]; !seen && f.isInner(e) {
				reachedBy[e.to], queue = e, append(queue, f.out[e.to])
			}
		}
	}
	return nil
}
