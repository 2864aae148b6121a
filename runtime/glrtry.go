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
	return yyOutcome{state: int(s.state), depth: int(g.nodes[s.node].depth) + 1, reductions: int(s.node - g.firstNode), fits: true}
}

// candidates returns the tokens that some stack can take next.
func (g *yyGraph) candidates(frames []yyFrame) []yyCandidate { // if yyWithExact
	return yyCandidatesBy(func(token int) yyOutcome { return g.outcome(frames, token) })
}
