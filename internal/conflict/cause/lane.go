package cause

import (
	"iter"
	"slices"

	"github.com/gaur-yacc/gaur/internal/basic/pqueue"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A laneTracer finds the stacks on which a token really can follow given items. A
// lane is a path backwards from an item, through the states that pass its
// lookaheads on, to the item that generates them; see Pager, "The lane tracing
// algorithm for constructing LR(k) parsers" (1973). Given
//
//	stmt: GET field ';' | SET field '(' ;
//	field: ID ;
//
// the lane for ';' leads from field: ID • back to stmt: GET • field ';', so the
// stack must end in GET ID. The tracer follows the lanes of both sides of a
// conflict at once. There are finitely many places to visit, so unless it gives
// up, finding no stack proves that there is none.
type laneTracer struct {
	search *searcher
	token  spec.SymbolID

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

// A source is one way for the token to follow an item. Either the item's state
// generates the token, and kernel is satisfied(), or the token has to follow
// kernel in turn, and the lane goes on.
type source struct {
	kernel lalr.Item // or satisfied
	cost   int
}

// satisfied stands in place of an item once its lane has reached the token.
func satisfied() lalr.Item { return lalr.Item{Rule: -1} }

// A lanePlace is a point of the search: a state, and for each side the kernel
// item there that the token still has to follow.
type lanePlace struct {
	state lalr.StateID
	depth int // up to len(layers)
	needs [2]lalr.Item
}

// A laneNode is a place and the path by which the search came to it.
type laneNode struct {
	place lanePlace
	above int // the node that led here, or -1
	cost  int
}

func (s *searcher) newLaneTracer(token spec.SymbolID, layers [][]lalr.StateID) *laneTracer {
	return &laneTracer{search: s, token: token, layers: layers, sources: map[gotoKey][]source{}, seen: map[lanePlace]bool{}}
}

// stacks yields tops of stacks that end in a state, the cheapest first. Whatever
// lies under one, each side has an item that lets the token come next. A side
// without items sets no condition.
func (l *laneTracer) stacks(state lalr.StateID, sides [2][]lalr.Item, deadline *int) iter.Seq[[]lalr.StateID] {
	return func(yield func([]lalr.StateID) bool) {
		l.deadline = deadline
		l.enter(laneNode{place: lanePlace{state: state}, above: -1}, sides)
		for !l.open.Empty() {
			if l.overdue() {
				return
			}
			_, id := l.open.Pop()
			node := l.nodes[id]
			if l.seen[node.place] {
				continue
			}
			l.seen[node.place] = true
			if node.place.needs != [2]lalr.Item{satisfied(), satisfied()} || node.place.depth < len(l.layers) {
				l.stepBack(id, node)
				continue
			}
			var stack []lalr.StateID
			for ; id >= 0; id = l.nodes[id].above {
				stack = append(stack, l.nodes[id].place.state)
			}
			if !yield(stack) {
				return
			}
		}
	}
}

// overdue reports whether the search must stop with work left. It is also checked
// within a step back, which can have as many results as the product of two
// states' items.
func (l *laneTracer) overdue() bool {
	l.gaveUp = l.gaveUp || l.search.steps >= *l.deadline || len(l.nodes) >= maxLaneNodes
	return l.gaveUp
}

// maxLaneNodes bounds the memory of one search.
const maxLaneNodes = 2_000_000

// stepBack continues a node's lanes into each predecessor of its state.
func (l *laneTracer) stepBack(id int, node laneNode) {
	var sides [2][]lalr.Item
	for i, need := range node.place.needs {
		if need != satisfied() {
			sides[i] = []lalr.Item{{Rule: need.Rule, Dot: need.Dot - 1}}
		}
	}
	symbol, candidates := l.search.accessing(node.place.state), l.search.Predecessors[node.place.state]
	if node.place.depth < len(l.layers) {
		candidates = l.layers[node.place.depth]
		node.place.depth++
	}
	for _, from := range slices.Backward(candidates) {
		if l.overdue() {
			return
		}
		if l.search.steps++; l.search.next(from, symbol) != node.place.state {
			continue
		}
		var sources [2][]source
		for i, items := range sides {
			switch {
			case items == nil:
				sources[i] = []source{{satisfied(), 0}}
			case items[0].Dot > 0:
				sources[i] = []source{{items[0], 0}}
			default:
				sources[i] = l.sourcesAfter(from, l.search.g.Rules[items[0].Rule].LHS)
			}
		}
		l.combine(laneNode{lanePlace{state: from, depth: node.place.depth}, id, add(node.cost, l.search.StepCost(from, symbol))}, sources)
	}
}

// enter begins the lanes at the items of the top state.
func (l *laneTracer) enter(node laneNode, sides [2][]lalr.Item) {
	var sources [2][]source
	for i, items := range sides {
		if items == nil {
			sources[i] = []source{{satisfied(), 0}}
		}
		for _, item := range items {
			if o := l.search.openRest(item, l.token); o.Cost != noCost {
				sources[i] = append(sources[i], source{satisfied(), o.Cost})
			}
			if l.search.canEnd(item) && item.Dot > 0 {
				sources[i] = append(sources[i], source{item, 0})
			} else if l.search.canEnd(item) {
				sources[i] = append(sources[i], l.sourcesAfter(node.place.state, l.search.g.Rules[item.Rule].LHS)...)
			}
		}
	}
	l.combine(node, sources)
}

// combine queues a node for each pair of sources, one from each side.
func (l *laneTracer) combine(node laneNode, sources [2][]source) {
	for _, a := range sources[0] {
		if l.overdue() {
			return
		}
		for _, b := range sources[1] {
			next := node
			next.place.needs, next.cost = [2]lalr.Item{a.kernel, b.kernel}, add(node.cost, add(a.cost, b.cost))
			l.search.steps++
			l.open.Push(add(next.cost, l.search.Distance[next.place.state]), len(l.nodes))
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
		for _, parent := range l.search.parents(state, ending[i]) {
			l.search.steps++
			cheapest = min(cheapest, l.search.openRest(parent, l.token).Cost)
			switch lhs := l.search.g.Rules[parent.Rule].LHS; {
			case !l.search.canEnd(parent):
			case parent.Dot > 1:
				sources = append(sources, source{lalr.Item{Rule: parent.Rule, Dot: parent.Dot - 1}, 0})
			case !met[lhs]:
				ending, met[lhs] = append(ending, lhs), true
			}
		}
	}
	if cheapest != noCost {
		sources = append(sources, source{satisfied(), cheapest})
	}
	l.sources[key] = sources
	return sources
}
