package runtime // if yyWithGLRTry

import __yysync__ "sync"

var yySpareGraphs = __yysync__.Pool{New: func() interface{} { return &yyGraph{} }}

// yyTryAllSides is try for a token that meets a conflict.
func yyTryAllSides(frames []yyFrame, token int) yyOutcome {
	g := yySpareGraphs.Get().(*yyGraph)
	defer yySpareGraphs.Put(g)
	g.begin(frames, yyMaxSteps+yyStepsPerToken*len(frames))
	return g.outcome(frames, token)
}

// outcome tries a token on the tops.
func (g *yyGraph) outcome(frames []yyFrame, token int) yyOutcome {
	if !g.try(frames, token) {
		return yyOutcome{state: int(g.nodes[g.waiting[len(g.waiting)-1]].state)}
	}
	s := g.shifts[0]
	outcome := yyOutcome{state: int(s.state), depth: int(g.nodes[s.node].depth) + 1, reductions: int(s.node - g.firstNode), fits: true}
	outcome.bases = g.bases() // if yyWithDescriptions
	return outcome
}

// bases returns the states that shift the token that has been tried, and those below them that no token lies after.
func (g *yyGraph) bases() (states []int32) { // if yyWithDescriptions
	var nodes []int32
	isListed := map[int32]bool{}
	for _, s := range g.shifts {
		nodes = append(nodes, s.node)
	}
	for ; len(nodes) > 0; nodes = nodes[1:] {
		if node := nodes[0]; !isListed[node] {
			states, isListed[node] = append(states, g.nodes[node].state), true
			for edge := g.nodes[node].emptyEdges; edge != 0; edge = g.edges[edge].next {
				nodes = append(nodes, g.edges[edge].to)
			}
		}
	}
	return states
}

// candidates returns the tokens that some stack can take next.
func (g *yyGraph) candidates(frames []yyFrame) []yyCandidate { // if yyWithCandidates
	return yyCandidatesBy(func(token int) yyOutcome { return g.outcome(frames, token) })
}
