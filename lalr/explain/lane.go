package explain

import (
	"iter"
	"slices"

	"github.com/gaur-yacc/gaur/internal/pqueue"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A laneTracer walks back from a state to the stacks on which a token really
// can follow given items, as in Pager's "The lane tracing algorithm for
// constructing LR(k) parsers" (1973). Its search is finite, so when it finds
// nothing there is nothing.
type laneTracer struct {
	*searcher
	token spec.SymbolID

	// layers, if any, are the states that may stand at each depth under the top.
	layers [][]lalr.StateID

	sources  map[gotoKey][]source
	nodes    []laneNode
	open     pqueue.Queue[int]
	seen     map[lanePlace]bool
	deadline *int
	gaveUp   bool // the deadline came before the search was through
}

type gotoKey struct {
	state       lalr.StateID
	nonterminal spec.SymbolID
}

// A source is where an item gets the token from: its own state, or whatever
// follows one of that state's kernel items.
type source struct {
	kernel lalr.Item // or supplied
	cost   int
}

// supplied stands for an item that has its token.
func supplied() lalr.Item { return lalr.Item{Rule: -1} }

// A lanePlace is a state in which the token has to follow up to two items.
type lanePlace struct {
	state lalr.StateID
	depth int // up to len(layers)
	needs [2]lalr.Item
}

type laneNode struct {
	lanePlace
	above int // the node that led here, or -1
	cost  int
}

func (s *searcher) newLaneTracer(token spec.SymbolID, layers [][]lalr.StateID) *laneTracer {
	return &laneTracer{searcher: s, token: token, layers: layers, sources: map[gotoKey][]source{}, seen: map[lanePlace]bool{}}
}

// stacks yields tops of stacks that end in a state, the cheapest first. Whatever
// lies under one, the token can come next by an item of each of the two sides.
// A side without items asks for nothing.
func (l *laneTracer) stacks(state lalr.StateID, sides [2][]lalr.Item, deadline *int) iter.Seq[[]lalr.StateID] {
	return func(yield func([]lalr.StateID) bool) {
		l.deadline = deadline
		l.enter(laneNode{lanePlace: lanePlace{state: state}, above: -1}, sides)
		for !l.open.Empty() {
			if l.overdue() {
				return
			}
			_, id := l.open.Pop()
			node := l.nodes[id]
			if l.seen[node.lanePlace] {
				continue
			}
			l.seen[node.lanePlace] = true
			if node.needs != [2]lalr.Item{supplied(), supplied()} || node.depth < len(l.layers) {
				l.stepBack(id, node)
				continue
			}
			var stack []lalr.StateID
			for ; id >= 0; id = l.nodes[id].above {
				stack = append(stack, l.nodes[id].state)
			}
			if !yield(stack) {
				return
			}
		}
	}
}

// overdue reports whether the search must stop with work left. One step back can
// have as many results as the product of two states' items, so it asks too.
func (l *laneTracer) overdue() bool {
	l.gaveUp = l.gaveUp || l.steps >= *l.deadline || len(l.nodes) >= maxLaneNodes
	return l.gaveUp
}

// maxLaneNodes bounds the memory of one search.
const maxLaneNodes = 2_000_000

func (l *laneTracer) stepBack(id int, node laneNode) {
	var sides [2][]lalr.Item
	for i, need := range node.needs {
		if need != supplied() {
			sides[i] = []lalr.Item{{Rule: need.Rule, Dot: need.Dot - 1}}
		}
	}
	symbol, candidates := l.accessing(node.state), l.predecessors[node.state]
	if node.depth < len(l.layers) {
		candidates = l.layers[node.depth]
		node.depth++
	}
	for _, from := range slices.Backward(candidates) {
		if l.overdue() {
			return
		}
		if l.steps++; l.next(from, symbol) != node.state {
			continue
		}
		var sources [2][]source
		for i, items := range sides {
			switch {
			case items == nil:
				sources[i] = []source{{supplied(), 0}}
			case items[0].Dot > 0:
				sources[i] = []source{{items[0], 0}}
			default:
				sources[i] = l.sourcesAfter(from, l.g.Rules[items[0].Rule].LHS)
			}
		}
		l.combine(laneNode{lanePlace{state: from, depth: node.depth}, id, add(node.cost, l.stepCost(from, symbol))}, sources)
	}
}

func (l *laneTracer) enter(node laneNode, sides [2][]lalr.Item) {
	var sources [2][]source
	for i, items := range sides {
		if items == nil {
			sources[i] = []source{{supplied(), 0}}
		}
		for _, item := range items {
			if o := l.openRest(item, l.token); o.cost != noCost {
				sources[i] = append(sources[i], source{supplied(), o.cost})
			}
			if l.canEnd(item) && item.Dot > 0 {
				sources[i] = append(sources[i], source{item, 0})
			} else if l.canEnd(item) {
				sources[i] = append(sources[i], l.sourcesAfter(node.state, l.g.Rules[item.Rule].LHS)...)
			}
		}
	}
	l.combine(node, sources)
}

func (l *laneTracer) combine(node laneNode, sources [2][]source) {
	for _, a := range sources[0] {
		if l.overdue() {
			return
		}
		for _, b := range sources[1] {
			next := node
			next.needs, next.cost = [2]lalr.Item{a.kernel, b.kernel}, add(node.cost, add(a.cost, b.cost))
			l.steps++
			l.open.Push(add(next.cost, l.distance[next.state]), len(l.nodes))
			l.nodes = append(l.nodes, next)
		}
	}
}

// sourcesAfter returns the ways for the token to follow a goto.
func (l *laneTracer) sourcesAfter(state lalr.StateID, nonterminal spec.SymbolID) []source {
	key := gotoKey{state, nonterminal}
	if sources, ok := l.sources[key]; ok {
		return sources
	}
	var sources []source
	cheapest := noCost
	ending, met := []spec.SymbolID{nonterminal}, map[spec.SymbolID]bool{nonterminal: true}
	for i := 0; i < len(ending); i++ {
		for _, parent := range l.parents(state, ending[i]) {
			l.steps++
			cheapest = min(cheapest, l.openRest(parent, l.token).cost)
			switch lhs := l.g.Rules[parent.Rule].LHS; {
			case !l.canEnd(parent):
			case parent.Dot > 1:
				sources = append(sources, source{lalr.Item{Rule: parent.Rule, Dot: parent.Dot - 1}, 0})
			case !met[lhs]:
				ending, met[lhs] = append(ending, lhs), true
			}
		}
	}
	if cheapest != noCost {
		sources = append(sources, source{supplied(), cheapest})
	}
	l.sources[key] = sources
	return sources
}
