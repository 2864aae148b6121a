// Package digraph closes sets over a relation.
package digraph

import (
	"math"

	"github.com/gaur-yacc/gaur/lalr/internal/bitset"
)

// A Relation lists, for each node, the nodes that it is related to.
type Relation [][]int32

// Add relates x to y.
func (r Relation) Add(x, y int) { r[x] = append(r[x], int32(y)) }

// Close adds to each node's set the sets of all nodes that it reaches.
//
// This is the algorithm Digraph of DeRemer and Pennello, "Efficient Computation
// of LALR(1) Look-Ahead Sets" (1982): Tarjan's search for strongly connected
// components, whose members all end with one set. It takes one union an edge.
func Close(related Relation, sets []bitset.Set) {
	const finished = math.MaxInt32
	low := make([]int32, len(related)) // 0 until visited
	var open []int32                   // visited nodes whose component is not complete

	// The search keeps its own stack, since a chain may be as long as the grammar.
	type frame struct{ node, depth, nextEdge int32 }
	var path []frame
	enter := func(x int32) {
		open = append(open, x)
		low[x] = int32(len(open))
		path = append(path, frame{node: x, depth: low[x]})
	}
	for root := range related {
		if low[root] == 0 {
			enter(int32(root))
		}
		for len(path) > 0 {
			f := &path[len(path)-1]
			x := f.node
			if int(f.nextEdge) < len(related[x]) {
				if y := related[x][f.nextEdge]; low[y] == 0 {
					enter(y)
				} else {
					low[x] = min(low[x], low[y])
					sets[x].Union(sets[y])
					f.nextEdge++
				}
				continue
			}
			if low[x] == f.depth {
				for _, member := range open[f.depth-1:] {
					low[member] = finished
					copy(sets[member], sets[x])
				}
				open = open[:f.depth-1]
			}
			path = path[:len(path)-1]
		}
	}
}
