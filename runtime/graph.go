package runtime // if yyWithGLR

// At a conflict the parser explores all sides at once, on states alone. The stacks
// that they lead to share a graph, as in Tomita's algorithm: a node is a state at
// some token, and its edges lead to the nodes that can lie below it. After
// "( a" a grammar with both lambdas and parentheses has
//
//	start <- '(' <- expr
//	             <- param
//
// Stacks that come to the same state at the same token get one node, so the work
// stays polynomial however many there are.

// A yyNode is an entry of all the stacks that pass through it.
type yyNode struct {
	state, depth int32
	edges        int32 // the first that spans a token, or 0
	emptyEdges   int32 // the first that spans none

	// arrivals is the last edge that a reduction has made to this node. It is of
	// use only while that edge belongs to the token being tried.
	arrivals int32

	path   int32 // see pathTo
	isReal bool  // it is an entry of the parser's own stack
	forked bool  // more than one stack passes through it
}

// A yyEdge stands for the symbol between two nodes.
type yyEdge struct {
	from, to    int32
	next        int32 // of the same node
	nextArrival int32

	// trail is where yyGraph.trails records the choices that were made on the way
	// to the symbol, or 0 if there were none.
	trail int32
	mark  yyMark
}

// A yyChoice is a side of a conflict.
type yyChoice struct {
	at     int32 // how many tokens after the first lookahead
	state  int32
	action int32
	rank   int32 // 0 for what yacc would do
}

// A yyShift is a shift of the token that a node can make. Its choice and its reading, if any, are indexes of choices.
type yyShift struct {
	node, state, choice int32
	reading             int32 // if yyWithFallback
}

// A yyReduction is a rule that a node has been reduced by.
type yyReduction struct {
	node, choice int32
	row          *yyRow
}

type yyGraph struct {
	nodes   []yyNode // here and below, the entry 0 is unused
	edges   []yyEdge
	choices []yyChoice
	trails  []int32
	tops    []int32 // the nodes that have just shifted

	steps, budget int
	onlyFirst     bool // take only yacc's side of each conflict
	merged        bool // some symbol has been derived in two ways

	// The work on one token.
	at                   int32
	firstNode, firstEdge int32
	byState              [yyStateCount]int32
	waiting              []int32 // nodes whose actions are still to be taken
	newEdges             []int32 // edges that came after their nodes' reductions
	reductions           []yyReduction
	shifts               []yyShift
	walked               []int32 // the edges with trails, that the reduction under way has popped

	doubtful   []int32   // if yyWithFallback
	nameShifts []yyShift // if yyWithFallback
	someFail   bool      // if yyWithFallback
}

// begin empties the graph, and gives it the top of the parser's stack.
func (g *yyGraph) begin(frames []yyFrame, budget int) {
	g.nodes, g.edges = append(g.nodes[:0], yyNode{}), append(g.edges[:0], yyEdge{})
	g.choices, g.trails = append(g.choices[:0], yyChoice{}), append(g.trails[:0], 0)
	g.steps, g.budget, g.at, g.merged = 0, budget, 0, false
	g.tops = append(g.tops[:0], g.addReal(frames, len(frames)))
}

func (g *yyGraph) exhausted() bool { return g.steps > g.budget }

func (g *yyGraph) addReal(frames []yyFrame, depth int) int32 {
	g.nodes = append(g.nodes, yyNode{state: int32(frames[depth-1].state), depth: int32(depth), isReal: true})
	return int32(len(g.nodes) - 1)
}

// yySidesOf returns the actions of a conflict, as indexes of rows, with yacc's first.
func yySidesOf(conflict int) []yyStateNumber {
	i := conflict - yyFirstConflictRow
	return yySides[yySideStarts[i]:yySideStarts[i+1]]
}

// try makes all the reductions that a token calls for, and reports whether some
// stack can then shift or accept it. The tops stay as they are.
func (g *yyGraph) try(frames []yyFrame, token int) bool { return g.tryFrom(frames, g.tops, token) }

// tryFrom is try for some of the tops.
func (g *yyGraph) tryFrom(frames []yyFrame, tops []int32, token int) bool {
	g.firstNode, g.firstEdge = int32(len(g.nodes)), int32(len(g.edges))
	g.waiting, g.newEdges = append(g.waiting[:0], tops...), g.newEdges[:0]
	g.reductions, g.shifts = g.reductions[:0], g.shifts[:0]
	for done := 0; !g.exhausted(); {
		if last := len(g.newEdges) - 1; last >= 0 {
			// The reductions so far have missed the stacks that pass along this edge.
			edge := g.newEdges[last]
			g.newEdges = g.newEdges[:last]
			for _, r := range g.reductions {
				g.walk(frames, &r, r.node, int(r.row.length), edge)
			}
		} else if done < len(g.waiting) {
			g.act(frames, g.waiting[done], token)
			done++
		} else {
			break
		}
	}
	return len(g.shifts) > 0
}

// act takes each action of a node.
func (g *yyGraph) act(frames []yyFrame, node int32, token int) {
	state := g.nodes[node].state
	action := yyLookUp(&yyRows[state], token)
	if action < yyFirstConflictRow {
		g.take(frames, node, action, 0)
		return
	}
	for rank, side := range yySidesOf(action) {
		if rank == 0 || !g.onlyFirst {
			g.choices = append(g.choices, yyChoice{g.at, state, int32(side), int32(rank)})
			g.take(frames, node, int(side), int32(len(g.choices)-1))
		}
	}
}

func (g *yyGraph) take(frames []yyFrame, node int32, action int, choice int32) {
	if yyIsShift(action) || action == yyAcceptRow {
		g.shifts = append(g.shifts, yyShift{node: node, state: int32(action), choice: choice})
		return
	}
	if action == yyDefault {
		action = int(g.nodes[node].state)
	}
	if r := (yyReduction{node, choice, &yyRows[action]}); r.row.rule != 0 {
		g.reductions = append(g.reductions, r)
		g.walk(frames, &r, node, int(r.row.length), 0)
		return
	}
	g.someFail = true // if yyWithFallback
}

// walk pops so many more symbols off each stack that passes through a node, and
// then pushes the left side. Unless via is 0, it takes only the stacks along that
// edge, which it can reach only by edges that span no token.
func (g *yyGraph) walk(frames []yyFrame, r *yyReduction, node int32, symbols int, via int32) {
	if g.steps++; symbols == 0 {
		if via == 0 {
			g.push(r, node)
		}
		return
	}
	n := &g.nodes[node]
	if n.isReal && n.edges == 0 && via == 0 {
		g.link(node, g.addReal(frames, int(n.depth)-1), false)
		n = &g.nodes[node]
	}
	edges, emptyEdges := n.edges, n.emptyEdges
	if via != 0 {
		if edges = 0; g.edges[via].from == node {
			g.cross(frames, r, via, symbols, 0)
		}
	}
	for ; edges != 0 && !g.exhausted(); edges = g.edges[edges].next {
		g.cross(frames, r, edges, symbols, 0)
	}
	for ; emptyEdges != 0 && !g.exhausted(); emptyEdges = g.edges[emptyEdges].next {
		if emptyEdges != via {
			g.cross(frames, r, emptyEdges, symbols, via)
		}
	}
}

func (g *yyGraph) cross(frames []yyFrame, r *yyReduction, edge int32, symbols int, via int32) {
	walked := len(g.walked)
	if g.edges[edge].trail != 0 {
		g.walked = append(g.walked, edge)
	}
	g.walk(frames, r, g.edges[edge].to, symbols-1, via)
	g.walked = g.walked[:walked]
}

// push puts the left side of a rule on a node.
func (g *yyGraph) push(r *yyReduction, below int32) {
	state := int32(yyGotos[int(yyRows[g.nodes[below].state].gotos)+int(r.row.lhs)])
	for edge := g.nodes[below].arrivals; edge >= g.firstEdge; edge = g.edges[edge].nextArrival {
		if g.nodes[g.edges[edge].from].state == state {
			if g.merged = true; g.edges[edge].trail != 0 {
				g.addTrail(edge, g.walked, r.choice)
			}
			return
		}
	}
	node, isNew := g.nodeFor(state, below)
	edge := g.link(node, below, g.isAtThisToken(below))
	g.edges[edge].nextArrival, g.nodes[below].arrivals = g.nodes[below].arrivals, edge
	if len(g.walked) > 0 || r.choice != 0 {
		g.addTrail(edge, g.walked, r.choice)
	}
	if isNew {
		g.waiting = append(g.waiting, node)
	} else {
		g.newEdges = append(g.newEdges, edge)
	}
}

// isAtThisToken reports whether a node is a top, or has been made from those by reductions.
func (g *yyGraph) isAtThisToken(node int32) bool {
	return node >= g.firstNode && !g.nodes[node].isReal || g.tops[0] <= node && node <= g.tops[len(g.tops)-1]
}

// nodeFor returns the node of a state among those from firstNode on.
func (g *yyGraph) nodeFor(state, below int32) (node int32, isNew bool) {
	if node = g.byState[state]; node >= g.firstNode && int(node) < len(g.nodes) && g.nodes[node].state == state && !g.nodes[node].isReal {
		g.nodes[node].forked = true
		return node, false
	}
	node = int32(len(g.nodes))
	// Filling it in place is quicker than a literal, which is built aside and copied.
	g.nodes, g.byState[state] = append(g.nodes, yyNode{}), node
	g.nodes[node].state, g.nodes[node].depth = state, g.nodes[below].depth+1
	return node, true
}

func (g *yyGraph) link(from, to int32, isEmpty bool) int32 {
	first, edge := &g.nodes[from].edges, int32(len(g.edges))
	if isEmpty {
		first = &g.nodes[from].emptyEdges
	}
	g.edges = append(g.edges, yyEdge{})
	e := &g.edges[edge]
	e.from, e.to, e.next, *first = from, to, *first, edge
	return edge
}

// shift moves the tops over the token that has been tried.
func (g *yyGraph) shift() {
	// A node that is not forked by itself has one edge, to an older node.
	for node := g.firstNode; int(node) < len(g.nodes); node++ {
		if n := &g.nodes[node]; !n.forked && !n.isReal {
			n.forked = g.nodes[g.edges[n.edges+n.emptyEdges].to].forked
		}
	}
	g.firstNode, g.tops = int32(len(g.nodes)), g.tops[:0]
	for _, s := range g.shifts {
		node, isNew := g.nodeFor(s.state%yyAcceptRow, s.node) // no other node has state 0
		if isNew {
			g.tops, g.nodes[node].forked = append(g.tops, node), g.nodes[s.node].forked
		}
		edge := g.link(node, s.node, false)
		if yyWithFallback && s.reading != 0 {
			g.addTrail(edge, []int32{-s.reading}, s.choice)
		} else if s.choice != 0 {
			g.addTrail(edge, nil, s.choice)
		}
	}
	g.at++
}

// isClear reports whether just one stack is left.
func (g *yyGraph) isClear() bool { return len(g.tops) == 1 && !g.nodes[g.tops[0]].forked }
