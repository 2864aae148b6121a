package runtime // if yyWithGLR

import __yysync__ "sync"

// yyMaxSteps bounds the work of settling one conflict, beside yyStepsPerToken for
// each token that is read ahead for it. Only very ambiguous input needs more, and fails.
var yyMaxSteps = 20000000

const (
	yyStepsPerToken = 256
	yyQuickSteps    = 1 << 20 // after these, it is worth asking whether yacc's sides alone will do
)

// A yyChooser settles conflicts. It reads ahead until one stack is left, and notes
// the choices that lead there. The parser then takes the same tokens from the
// queue, and makes those choices with its one stack, running the actions.
type yyChooser struct {
	branches yyBranches
	graph    yyGraph
	script   []yyChoice // those still to be made, the next one last
	first    int        // the machine's count of dequeued tokens when they were noted
	buffer   []yyToken  // for the queue
	token    int        // the lookahead, at which the search begins
	scanner  *yyScanner // if yyWithScanner

	// A search also decides how each keyword on its way is read, and notes that in the token.
	searches                   int  // if yyWithFallback
	readingIsOpen, firstAsName bool // if yyWithFallback

	// What could have come in place of the token at which all stacks failed.
	expected []yyCandidate // if yyWithCandidates
	failedAt int           // if yyWithCandidates
}

var yySpareChoosers = __yysync__.Pool{New: func() interface{} { return &yyChooser{} }}

func (m *yyMachine) returnChooser() {
	c := m.chooser
	if c.forget(); len(m.queue) > 0 || m.errors > 0 {
		c.buffer = nil // it may still hold values
	}
	c.expected = nil // if yyWithCandidates
	c.scanner = nil  // if yyWithScanner
	yySpareChoosers.Put(c)
}

// choose returns the side to take at a conflict on the lookahead. That is
// yyFailRow if none leads anywhere, and yyTooAmbiguous if the steps run out.
func (m *yyMachine) choose(lexer yyLexer, frames []yyFrame) int {
	if !m.hasChoiceFor(frames) {
		if !m.search(lexer, frames, m.token, false) {
			return yyTooAmbiguous
		} else if len(m.chooser.script) == 0 {
			return yyFailRow
		}
	}
	c := m.chooser
	next := len(c.script) - 1
	action := int(c.script[next].action)
	c.script = c.script[:next]
	return action
}

// hasChoiceFor reports whether the script goes on at this conflict. An action may have dropped a token since it was noted.
func (m *yyMachine) hasChoiceFor(frames []yyFrame) bool {
	if m.chooser == nil || len(m.chooser.script) == 0 {
		return false
	}
	next := m.chooser.script[len(m.chooser.script)-1]
	return int(next.at) == m.dequeued-m.chooser.first && next.state == int32(frames[len(frames)-1].state)
}

// forget drops what the last search has decided.
func (c *yyChooser) forget() {
	c.script = c.script[:0]
	c.searches++ // if yyWithFallback
}

// search notes a new script from the lookahead on, and reports whether the steps were
// enough. readingIsOpen says that the lookahead may yet be a keyword or a name.
func (m *yyMachine) search(lexer yyLexer, frames []yyFrame, token int, readingIsOpen bool) bool {
	if m.chooser == nil {
		m.chooser = yySpareChoosers.Get().(*yyChooser)
	}
	c := m.chooser
	c.forget()
	c.token, c.first = token, m.dequeued
	c.scanner = yyScannerOf(lexer)                        // if yyWithScanner
	c.readingIsOpen, c.firstAsName = readingIsOpen, false // if yyWithFallback
	lookahead, isNewQueue := m.lookahead(lexer), len(m.queue) == 0
	if isNewQueue {
		m.queue = c.buffer[:0]
	}
	finished := m.settleQuickly(lexer, frames) || m.writeScript(lexer, frames)
	if isNewQueue {
		c.buffer = m.queue
	}
	if lookahead.show(lexer, m.lval, finished && len(m.queue) > 0); !finished {
		c.forget() // the error is at the token that the lexer has come to
	}
	return finished
}

// A yyEnding is why exploring has stopped.
type yyEnding int

const (
	yyClear yyEnding = iota
	yyAccepted
	yyAllFailed
	yyOutOfSteps
)

// writeScript explores, and reports whether the steps were enough.
func (m *yyMachine) writeScript(lexer yyLexer, frames []yyFrame) bool {
	c, g := m.chooser, &m.chooser.graph
	const toTheEnd = 1<<31 - 1
	quickSteps := yyQuickSteps
	if quickSteps > yyMaxSteps {
		quickSteps = yyMaxSteps
	}
	ending := m.explore(lexer, frames, quickSteps, 0)
	if ending == yyOutOfSteps {
		// What the plain parser accepts is never too ambiguous.
		if ending = m.explore(lexer, frames, yyMaxSteps, toTheEnd); ending != yyAccepted {
			ending = m.explore(lexer, frames, yyMaxSteps, 0)
		}
	}
	if ending == yyOutOfSteps {
		return false
	}
	g.budget += yyMaxSteps
	top, tokens := g.bestTop(), g.at
	finished := !g.exhausted()
	if yyWithCandidates && ending == yyAllFailed && tokens > 0 {
		c.expected, c.failedAt = g.candidates(frames), m.dequeued+int(tokens)
	}
	if yyWithRepair && ending == yyAllFailed && tokens > 0 {
		top = m.easiestToRepair(lexer, top)
	}
	c.script = g.appendChoices(c.script, g.pathTo(top))

	// Trails that go round a cycle in the grammar cannot be ranked, nor can two readings of
	// a keyword. But if the plain parser gets as far, its choices are the right ones.
	if g.merged && ending != yyAllFailed && m.explore(lexer, frames, yyMaxSteps, tokens) <= yyAccepted {
		c.script = g.appendChoices(c.script[:0], g.pathTo(g.bestTop()))
		finished = true
	}
	m.noteReadings(int(tokens)) // if yyWithFallback
	return finished
}

// explore parses on in the graph. With plainTokens it takes only yacc's sides, for
// that many tokens. Without, it takes all, until one stack is left.
func (m *yyMachine) explore(lexer yyLexer, frames []yyFrame, budget int, plainTokens int32) yyEnding {
	g := &m.chooser.graph
	g.begin(frames, budget)
	g.onlyFirst = plainTokens > 0
	for token := m.chooser.token; ; token = m.peekForGraph(lexer, frames) {
		g.budget += yyStepsPerToken
		if yyWithComplete && m.completes && token == yyEofCode {
			return yyAllFailed // so that the candidates of all stacks are noted
		}
		var fits bool
		if yyWithFallback && yyFallbacks[token] != 0 && (g.at > 0 || m.chooser.readingIsOpen) {
			fits = g.tryReadings(frames, token)
		} else {
			fits = g.try(frames, token)
		}
		switch {
		case g.exhausted():
			return yyOutOfSteps
		case !fits:
			return yyAllFailed
		}
		if g.shift(); token == yyEofCode {
			return yyAccepted
		} else if g.at == plainTokens || !g.onlyFirst && g.isClear() {
			return yyClear
		}
	}
}

// peek returns the number of a token in the queue, or reads the one after the last.
func (m *yyMachine) peek(lexer yyLexer, index int) int {
	if index == len(m.queue) {
		m.queue = yyReadAfter(m.queue, lexer, m.lval)
	}
	return m.queue[index].number
}

// peekForGraph is peek for the token after the graph's tops, which then stand in for the parser's stack.
func (m *yyMachine) peekForGraph(lexer yyLexer, frames []yyFrame) int {
	c := m.chooser
	if yyWithContextual && c.scanner != nil {
		c.scanner.yyTaker = yyTops{&c.graph, frames}
	}
	token := m.peek(lexer, int(c.graph.at)-1)
	if yyWithScanner && c.hasQuestion() && int(c.graph.at) == len(m.queue) {
		c.scanner.yyAnswer(token, yyTops{&c.graph, frames}.takes)
	}
	return token
}

func (c *yyChooser) hasQuestion() bool { // if yyWithScanner
	return c.scanner != nil && len(c.scanner.yyOpen) > 0
}

// yyTops are the stacks that are left while the parser reads ahead.
type yyTops struct { // if yyWithScanner
	graph  *yyGraph
	frames []yyFrame
}

func (t yyTops) takes(token int) bool { // if yyWithScanner
	g := t.graph
	defer func(onlyFirst, merged bool) { g.onlyFirst, g.merged = onlyFirst, merged }(g.onlyFirst, g.merged)
	g.onlyFirst = false
	g.budget += yyStepsPerToken
	if yyWithFallback && yyFallbacks[token] != 0 && g.try(t.frames, int(yyFallbacks[token])) {
		return true
	}
	return g.try(t.frames, token)
}
