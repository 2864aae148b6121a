package cause

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/lalr"
)

// tree returns the tree of a parse, with a dot where the move at an index is made.
func (a *assessor) tree(s sentences.Sentence, moves []simulate.Move, index int) *Node {
	g := a.Automaton().Grammar
	var stack []*Node
	var shifted *Node // by that move
	reduce := func(node *Node) {
		base := len(stack) - len(g.Rules[node.Rule].RHS)
		node.Leaf, node.Children, stack = false, slices.Clone(stack[base:]), stack[:base]
		node.Dot = slices.Index(node.Children, shifted)
	}
	for i, p := range a.Phrases(moves) {
		node := &Node{Symbol: p.Symbol, From: p.From, To: p.To, Leaf: true, Dot: -1}
		if moves[i].Action.Kind == lalr.Reduce {
			node.Rule = moves[i].Rule()
			if reduce(node); i == index {
				node.Dot = len(node.Children)
			}
		} else if i == index {
			shifted = node
		}
		stack = append(stack, node)
	}
	rule := g.Starts[s.Start]
	root := &Node{Symbol: g.Rules[rule].LHS, To: len(s.Tokens), Rule: rule}
	reduce(root)
	return root
}

// smallestDifference returns the smallest subtrees outside which two trees agree. The
// phrases that both have become leaves.
func smallestDifference(a, b *Node) (_, _ *Node) {
	for a.Rule == b.Rule && a.Dot < 0 && b.Dot < 0 {
		var differing []int
		for i := range a.Children {
			if !sameTree(a.Children[i], b.Children[i]) {
				differing = append(differing, i)
			}
		}
		if len(differing) != 1 {
			break
		}
		a, b = a.Children[differing[0]], b.Children[differing[0]]
	}
	var shared []*Node
	inB := descendants(b)
	for _, x := range descendants(a) {
		if i := slices.IndexFunc(inB, func(y *Node) bool { return sameTree(x, y) }); i >= 0 {
			shared = append(shared, x, inB[i])
		}
	}
	for _, node := range shared {
		node.Leaf, node.Rule, node.Children = true, 0, nil
	}
	return a, b
}

// sameTree is false of a tree that holds a dot, since that has to be shown.
func sameTree(a, b *Node) bool {
	return a.Symbol == b.Symbol && a.From == b.From && a.To == b.To && a.Rule == b.Rule && a.Dot < 0 && b.Dot < 0 &&
		slices.EqualFunc(a.Children, b.Children, sameTree)
}

func descendants(root *Node) []*Node {
	list := slices.Clone(root.Children)
	for i := 0; i < len(list); i++ {
		list = append(list, list[i].Children...)
	}
	return list
}
