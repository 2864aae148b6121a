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
	buffer   []yyQueued // for the queue

	// What could have come in place of the token at which all stacks failed.
	expected []yyCandidate // if yyWithExact
	failedAt int           // if yyWithExact
}

var yySpareChoosers = __yysync__.Pool{New: func() interface{} { return &yyChooser{} }}

func (m *yyMachine) returnChooser() {
	c := m.chooser
	if c.script = c.script[:0]; len(m.queue) > 0 || m.errors > 0 {
		c.buffer = nil // it may still hold values
	}
	c.expected = nil // if yyWithExact
	yySpareChoosers.Put(c)
}

// choose returns the side to take at a conflict on the lookahead. That is
// yyFailRow if none leads anywhere, and yyTooAmbiguous if the steps run out.
func (m *yyMachine) choose(lexer yyLexer, frames []yyFrame) int {
	if m.chooser == nil {
		m.chooser = yySpareChoosers.Get().(*yyChooser)
	}
	c := m.chooser
	// An action may have dropped a token since the script was noted.
	if next := len(c.script) - 1; next < 0 || int(c.script[next].at) != m.dequeued-c.first || c.script[next].state != int32(frames[len(frames)-1].state) {
		lookahead, isNewQueue := *m.lval, len(m.queue) == 0
		if isNewQueue {
			m.queue = c.buffer[:0]
		}
		finished := m.writeScript(lexer, frames)
		if isNewQueue {
			c.buffer = m.queue
		}
		if *m.lval = lookahead; !finished {
			return yyTooAmbiguous
		} else if len(c.script) == 0 {
			return yyFailRow
		}
	}
	next := len(c.script) - 1
	action := int(c.script[next].action)
	c.script = c.script[:next]
	return action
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
	c.script, c.first = c.script[:0], m.dequeued
	if m.settleQuickly(lexer, frames) {
		return true
	}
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
	if yyWithExact && ending == yyAllFailed && tokens > 0 {
		c.expected, c.failedAt = g.candidates(frames), m.dequeued+int(tokens)
	}
	if yyWithRepair && ending == yyAllFailed && tokens > 0 {
		top = m.easiestToRepair(lexer, frames, top)
	}
	c.script = g.appendChoices(c.script, g.pathTo(top))

	// Round a cycle in the grammar there is no best trail, but where the plain
	// parser gets as far, its own is right.
	if g.merged && ending != yyAllFailed && m.explore(lexer, frames, yyMaxSteps, tokens) <= yyAccepted {
		c.script = g.appendChoices(c.script[:0], g.pathTo(g.bestTop()))
		return true
	}
	return finished
}

// explore parses on in the graph. With plainTokens it takes only yacc's sides, for
// that many tokens. Without, it takes all, until one stack is left.
func (m *yyMachine) explore(lexer yyLexer, frames []yyFrame, budget int, plainTokens int32) yyEnding {
	g := &m.chooser.graph
	g.begin(frames, budget)
	g.onlyFirst = plainTokens > 0
	for token := m.token; ; token = m.peek(lexer, int(g.at)-1) {
		g.budget += yyStepsPerToken
		fits := g.try(frames, token)
		if yyWithFallback && !fits && yyFallbacks[token] != 0 {
			fits = g.try(frames, int(yyFallbacks[token]))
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
	if index < len(m.queue) {
		return m.queue[index].token
	}
	if index > 0 {
		*m.lval = m.queue[index-1].value // the lexer finds what it left
	}
	m.queue = append(m.queue, yyQueue(lexer.Lex(m.lval), m.lval))
	return m.queue[index].token
}
