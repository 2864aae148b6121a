package runtime // if yyWithGLR

// A trail is one way to derive the symbol of an edge, as far as choices go. In
// yyGraph.trails it is the index of the edge's next trail, the number of its steps,
// and the steps from the last to the first: an edge, or a choice, negated.
//
// Two trails of an edge begin with the same stack, so the first choice in which
// they differ is at the same conflict. The better trail is the one that takes the
// side that yacc would rather take.

// A yyMark is how far the search for an edge's best trail has got.
type yyMark uint8

const (
	yyUnseen yyMark = iota
	yyOpen
	yyOnCycle // it needs an edge that was still open, so it cannot make another's better trail
	yySettled
)

// addTrail gives an edge one more trail. The first stays first, since it leads
// only to older edges, and so round no cycle.
func (g *yyGraph) addTrail(edge int32, edges []int32, choice int32) {
	trail := int32(len(g.trails))
	g.trails = append(g.trails, 0, 0)
	if choice != 0 {
		g.trails = append(g.trails, -choice)
	}
	g.trails = append(g.trails, edges...)
	g.trails[trail+1] = int32(len(g.trails)) - trail - 2
	if first := g.edges[edge].trail; first == 0 {
		g.edges[edge].trail = trail
	} else {
		g.trails[trail], g.trails[first] = g.trails[first], trail
	}
}

func (g *yyGraph) stepsOf(trail int32) []int32 {
	if trail == 0 {
		return nil
	}
	return g.trails[trail+2 : trail+2+g.trails[trail+1]]
}

// pathTo returns an edge that stands for a whole stack, and has a trail for each
// edge of its top: that edge, after the path to the node below it.
func (g *yyGraph) pathTo(node int32) int32 {
	if n := &g.nodes[node]; n.isReal || n.path != 0 {
		return n.path
	}
	path := int32(len(g.edges))
	g.edges, g.nodes[node].path = append(g.edges, yyEdge{}), path
	// Each list has its oldest edge last, and the node's oldest has to come first.
	start := len(g.walked)
	for _, edge := range [...]int32{g.nodes[node].edges, g.nodes[node].emptyEdges} {
		for ; edge != 0; edge = g.edges[edge].next {
			if g.walked = append(g.walked, edge); edge < g.walked[start] {
				g.walked[start], g.walked[len(g.walked)-1] = edge, g.walked[start]
			}
		}
	}
	for i := start; i < len(g.walked); i++ {
		steps := [...]int32{g.walked[i], g.pathTo(g.edges[g.walked[i]].to)}
		g.addTrail(path, steps[:], 0)
	}
	g.walked = g.walked[:start]
	return path
}

// settle leaves an edge, and all that it leads to, with only the best trail.
func (g *yyGraph) settle(edge int32) yyMark {
	if e := &g.edges[edge]; e.trail == 0 {
		return yySettled
	} else if e.mark != yyUnseen {
		return e.mark
	}
	g.edges[edge].mark = yyOpen
	first := g.edges[edge].trail
	best, mark := first, yySettled
	for trail := first; trail != 0 && (trail == first || !g.exhausted()); trail = g.trails[trail] {
		settled := true
		for _, step := range g.stepsOf(trail) {
			settled = (step < 0 || g.settle(step) == yySettled) && settled
		}
		switch {
		case trail == first && !settled:
			mark = yyOnCycle
		case trail != first && settled && (mark == yyOnCycle || g.isBetter(trail, best)):
			best, mark = trail, yySettled
		}
	}
	g.edges[edge].trail, g.edges[edge].mark = best, mark
	return mark
}

// isBetter compares two trails whose edges are settled.
func (g *yyGraph) isBetter(trail, other int32) bool {
	// Each list holds the steps still to be compared, the first of them last.
	a, b := append(g.waiting[:0], g.stepsOf(trail)...), append(g.newEdges[:0], g.stepsOf(other)...)
	defer func() { g.waiting, g.newEdges = a, b }()
	for ; len(a) > 0 && len(b) > 0; g.steps++ {
		x, y := a[len(a)-1], b[len(b)-1]
		switch {
		case x > y && x >= 0: // the newer edge may hold the older
			a = append(a[:len(a)-1], g.stepsOf(g.edges[x].trail)...)
		case x < y && y >= 0:
			b = append(b[:len(b)-1], g.stepsOf(g.edges[y].trail)...)
		case x != y && g.choices[-x].rank != g.choices[-y].rank:
			return g.choices[-x].rank < g.choices[-y].rank
		default:
			a, b = a[:len(a)-1], b[:len(b)-1]
		}
	}
	return false
}

// bestTop returns the top whose stack yacc would rather have.
func (g *yyGraph) bestTop() int32 {
	best := g.tops[0]
	for _, top := range g.tops {
		if path := g.pathTo(top); g.merged || len(g.tops) > 1 || g.nodes[top].forked {
			g.settle(path)
		}
		if top != best && g.isBetter(g.edges[g.pathTo(top)].trail, g.edges[g.pathTo(best)].trail) {
			best = top
		}
	}
	return best
}

// appendChoices appends, from the last to the first, the choices on the way to a top.
func (g *yyGraph) appendChoices(choices []yyChoice, edge int32) []yyChoice {
	for _, step := range g.stepsOf(g.edges[edge].trail) {
		if step < 0 {
			choices = append(choices, g.choices[-step])
		} else {
			choices = g.appendChoices(choices, step)
		}
	}
	return choices
}
