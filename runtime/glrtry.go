package runtime // if yyWithGLRTry

import __yysync__ "sync"

var yySpareGraphs = __yysync__.Pool{New: func() interface{} { return &yyGraph{} }}

// yyTryAllSides is yyTry for a token that meets a conflict.
func yyTryAllSides(frames []yyFrame, token int) (yyOutcome, bool) {
	g := yySpareGraphs.Get().(*yyGraph)
	defer yySpareGraphs.Put(g)
	g.begin(frames, yyMaxSteps+yyStepsPerToken*len(frames))
	return g.outcome(frames, token)
}

// outcome tries a token on the tops.
func (g *yyGraph) outcome(frames []yyFrame, token int) (_ yyOutcome, fits bool) {
	if !g.try(frames, token) {
		return yyOutcome{state: int(g.nodes[g.waiting[len(g.waiting)-1]].state)}, false
	}
	s := g.shifts[0]
	return yyOutcome{int(s.state), int(g.nodes[s.node].depth) + 1, int(s.node - g.firstNode)}, true
}

// candidates returns the tokens that some stack can take next.
func (g *yyGraph) candidates(frames []yyFrame) []yyCandidate { // if yyWithExact
	return yyCandidatesBy(func(token int) (yyOutcome, bool) { return g.outcome(frames, token) })
}
