package cause

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// maxSentence is the length of the longest example.
const maxSentence = 100_000

// appendYield appends the cheapest string that a symbol derives, unless that
// makes too long a sentence.
func (s *searcher) appendYield(tokens []spec.SymbolID, symbol spec.SymbolID) ([]spec.SymbolID, bool) {
	if s.Yields.Cost[symbol] == maxCost {
		return nil, false
	}
	for pending := []spec.SymbolID{symbol}; len(pending) > 0 && len(tokens) <= maxSentence; s.steps++ {
		symbol, pending = pending[len(pending)-1], pending[:len(pending)-1]
		if !s.phrases[symbol].Elided {
			tokens = append(tokens, s.phrases[symbol].Tokens...)
			continue
		}
		for _, child := range slices.Backward(s.g.Rules[s.Yields.Rule[symbol]].RHS) {
			pending = append(pending, child)
		}
	}
	return tokens, len(tokens) <= maxSentence
}

// A parse is a whole parse tree, with the two nodes that show the conflict.
type parse struct {
	root     *Node
	competes *Node // the rule that is one side of the conflict
	token    *Node // the conflict's token
}

// example makes a sentence of a prefix and the moves after it, and a parse for
// each run of moves. The runs must all shift the same symbols.
func (s *searcher) example(p prefix, runs ...[]move) (Example, []parse, bool) {
	e := Example{
		Start:   s.g.Rules[s.g.Starts[p.stack[0]]].RHS[0],
		Tokens:  slices.Concat(p.phrases...),
		Reached: p.reached,
	}
	e.At = len(e.Tokens)
	bounds := []int{0} // of the leaves, in tokens
	for _, phrase := range p.phrases {
		bounds = append(bounds, bounds[len(bounds)-1]+len(phrase))
	}
	for _, m := range runs[0] {
		if m.isShift() {
			var ok bool
			if e.Tokens, ok = s.appendYield(e.Tokens, m.symbol()); !ok {
				return Example{}, nil, false
			}
			bounds = append(bounds, len(e.Tokens))
		}
	}
	var parses []parse
	for _, moves := range runs {
		parses = append(parses, s.replay(p.stack, moves, bounds))
	}
	return e, parses, true
}

// replay builds the tree that moves make of a stack. Leaf i spans the tokens from
// bounds[i] to bounds[i+1].
func (s *searcher) replay(stack []lalr.StateID, moves []move, bounds []int) parse {
	s.steps += len(stack) + len(moves)
	var result parse
	var nodes []*Node
	shift := func(symbol spec.SymbolID) {
		nodes = append(nodes, &Node{Symbol: symbol, From: bounds[0], To: bounds[1], Leaf: true, Dot: -1})
		bounds = bounds[1:]
	}
	for _, state := range stack[1:] {
		shift(s.accessing(state))
	}
	for i, m := range moves {
		if m.isShift() {
			if shift(m.symbol()); result.token == nil && s.g.IsToken(m.symbol()) {
				result.token = nodes[len(nodes)-1]
			}
			continue
		}
		rule := &s.g.Rules[m.rule()]
		under := len(nodes) - len(rule.RHS)
		node := &Node{Symbol: rule.LHS, From: bounds[0], To: bounds[0], Rule: m.rule(), Children: slices.Clone(nodes[under:]), Dot: -1}
		if len(rule.RHS) > 0 {
			node.From = node.Children[0].From
		}
		if result.competes == nil {
			// That is the first reduction or, after a shift, the rule of the token.
			if node.Dot = slices.Index(node.Children, result.token); i == 0 {
				node.Dot = len(rule.RHS)
			}
			if node.Dot >= 0 {
				result.competes = node
			}
		}
		nodes = append(nodes[:under], node)
	}
	result.root = nodes[0]
	return result
}

// pathTo returns the nodes from root down to target.
func pathTo(root, target *Node) []*Node {
	path, next := []*Node{root}, []int{0}
	for path[len(path)-1] != target {
		last := len(path) - 1
		if children := path[last].Children; next[last] < len(children) {
			next[last]++
			path, next = append(path, children[next[last]-1]), append(next, 0)
		} else {
			path, next = path[:last], next[:last]
		}
	}
	return path
}

// focus returns the smallest subtree that holds the competing rule and the
// conflict's token, and extends at least to the token at index upTo.
func (p parse) focus(upTo int) *Node {
	a, b := pathTo(p.root, p.competes), pathTo(p.root, p.token)
	depth := 0
	for depth+1 < min(len(a), len(b)) && a[depth+1] == b[depth+1] && a[depth+1].To >= upTo {
		depth++
	}
	return a[depth]
}

// difference returns the smallest subtrees that hold the competing rules, and
// outside which two parses agree.
func difference(p, q parse) (*Node, *Node) {
	a, b := pathTo(p.root, p.competes), pathTo(q.root, q.competes)
	depth := 0
	for depth+1 < min(len(a), len(b)) && agreeAround(a[depth], b[depth], a[depth+1], b[depth+1]) {
		depth++
	}
	return a[depth], b[depth]
}

// agreeAround reports whether a and b are alike but for one child of each.
func agreeAround(a, b, childOfA, childOfB *Node) bool {
	at := slices.Index(a.Children, childOfA)
	if a.Rule != b.Rule || b.Children[at] != childOfB {
		return false
	}
	left := slices.Delete(slices.Clone(a.Children), at, at+1)
	right := slices.Delete(slices.Clone(b.Children), at, at+1)
	for i := 0; i < len(left); i++ {
		x, y := left[i], right[i]
		if x.Leaf != y.Leaf || x.Rule != y.Rule {
			return false
		}
		left, right = append(left, x.Children...), append(right, y.Children...)
	}
	return true
}
