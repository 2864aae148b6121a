package runtime

// yyMachine is a parse under way. It lives on the goroutine's stack, so that a
// parse allocates nothing.
type yyMachine struct {
	parser *yyParserImpl
	lval   *yySymType // the parser's own, unless the parser is borrowed
	yyStacks

	token int // the number of the token whose code is parser.char
	stage yyStage

	errors   int // goyacc's Nerrs
	quiet    int // its Errflag: the tokens to shift before another error is reported
	accepted bool

	detour    int            // if yyWithCode
	lexer     yyLexer        // if yyWithCode
	scanner   *yyScanner     // if yyWithDirectScan
	depth     int            // if yyWithContextual
	queue     []yyToken      // if yyWithQueue
	dequeued  int            // if yyWithQueue
	chooser   *yyChooser     // if yyWithGLR
	undo      yyUndoLog      // if yyWithUndo
	typed     *yyTypedStacks // if yyWithTypedStacks
	errorAt   int            // if yyWithLocations
	tokenFits bool           // if yyWithEarlyErrors
	repairs   yyRepairer     // if yyWithRepair
	shortcuts *yyShortcuts   // if yyWithTry

	// The text of the lookahead, if the lexer may have gone past it.
	text    string // if yyWithHelp
	hasText bool   // if yyWithHelp

	completes bool          // if yyWithComplete
	atCursor  []yyCandidate // if yyWithComplete

	held  yyToken // if yyWithGLRHold
	holds bool    // if yyWithGLRHold

	asKeyword yySymType // if yyWithTwoValues

	decidedBy     int  // if yyWithGLRFallback
	decidedAsName bool // if yyWithGLRFallback
}

// yyFreshParser returns a parser and an lval for a single parse.
func yyFreshParser() (*yyParserImpl, *yySymType) {
	if yyWithOneShot && yyNoEscape {
		return yyBorrowParser()
	}
	parser := &yyParserImpl{}
	return parser, &parser.lval
}

// yyParseFrom parses from a start state. If it accepts the input it stores the
// start symbol's value in yyResult, unless that is nil.
func (yyrcvr *yyParserImpl) yyParseFrom(yylex yyLexer, yyLval *yySymType, yystate int, yyResult *yySymType, yyParams ...yySampleParam) int {
	var yyM yyMachine
	yyM.begin(yyrcvr, yyLval)
	defer yyM.finish()
	yyStatus := yyRunActions(&yyM, yyrcvr, yylex, yystate, yyParams...)
	if yyResult != nil && yyM.accepted {
		*yyResult = yyM.values[1]
	}
	if yyWithRepair && yyStatus == 0 && yyM.errors > 0 {
		return yyRepaired
	}
	return yyStatus
}

func (m *yyMachine) begin(parser *yyParserImpl, lval *yySymType) {
	m.parser, m.lval, m.values = parser, lval, parser.stack[:]
	parser.char = -1
	m.detour = 1 // if yyWithCode
	if yyWithMirror && !yyInPlace {
		yyMirror(&m.values[0], &yyNoValue)
	} else {
		yyCarry(&m.values[0], &yyNoValue)
	}
	m.typed = yySpareTypedStacks.Get().(*yyTypedStacks) // if yyWithTypedStacks
	if yyWithLocations {
		lval.yyloc = yyStartLocation()
	}
}

// finish ends a parse, even one that panics.
func (m *yyMachine) finish() {
	m.parser.char = -1
	if yyWithPool {
		m.giveBack()
	}
	if yyWithTypedStacks {
		m.typed.wipe()
		yySpareTypedStacks.Put(m.typed)
	}
	if yyWithGLR && m.chooser != nil {
		m.returnChooser()
	}
	if yyWithOneShot && m.lval != &m.parser.lval {
		m.returnParser()
	}
}

// yyStage is how far a step has got when drive takes over.
type yyStage int

const (
	yyEntering yyStage = iota // a state has been reached, and its value is on top of the stack
	yyJustRead                // that state has called the lexer, and m.token is still to be set
	yyRaising                 // YYERROR has failed the rule whose $$ is at the top
)

// drive parses up to the next reduction, and returns its row and the index of
// its last symbol on the stack. At the end of the parse the row is nil.
//
// The pointers lead to the actions' yylex, yyVAL, Nerrs and Errflag. They are no
// fields of m, or all would have to live on the heap.
func (m *yyMachine) drive(lexer *yyLexer, result *yySymType, errors, quiet *int, top, state int) (reduction *yyRow, last int) {
	stage := m.stage
	m.errors, m.quiet, m.stage = *errors, *quiet, yyEntering
	m.detour = 1 // if yyWithCode
	reduction, last = m.step(lexer, result, top, state, stage)
	*errors, *quiet = m.errors, m.quiet
	return reduction, last
}

func (m *yyMachine) step(lexer *yyLexer, result *yySymType, top, state int, stage yyStage) (reduction *yyRow, last int) {
	if stage == yyRaising {
		top, state = m.shiftError(result, top-1, top)
	}
	for ; top >= 0; stage = yyEntering {
		if stage != yyJustRead {
			yyTraceState(state, m.token)
		}
		if top+1 >= len(m.values) && top >= yyMaxDepth {
			(*lexer).Error("input is nested too deeply")
			break
		}
		frames := m.frames()[:top+1]
		frames[top] = yyFrame{state: yyStateNumber(state), gotos: yyRows[state].gotos}
		if yyWithFallback && m.quiet == yyQuietShifts && m.parser.char >= 0 {
			m.token = m.fallBackAgain(*lexer, frames) // recovery has changed what can come next
		}

		var action int
		if yyWithGLRHold && yyReadsForConflict[state] && m.parser.char < 0 && stage != yyJustRead {
			action = m.decideAndHold(lexer, frames)
		} else {
			action = m.decide(lexer, frames, stage == yyJustRead)
		}
		for action == yyFailRow {
			remedy := m.unexpected(*lexer, frames)
			if remedy == yyNoRemedy {
				return nil, 0
			}
			if remedy == yyUseErrorRule {
				break
			}
			m.parser.char, m.token = -1, -1
			action = m.decide(lexer, frames, false)
		}

		if yyWithGLR && action == yyTooAmbiguous {
			(*lexer).Error("input is too ambiguous: settling one conflict would take more than the limit of steps")
			break
		}

		switch {
		case action == yyFailRow:
			top, state = m.shiftError(result, top, top)
		case action == yyAcceptRow:
			m.accepted = true
			return nil, 0
		case yyIsShift(action):
			top, state = top+1, action
			m.makeRoom(top)
			if yyWithMirror && !yyInPlace {
				yyMirror(result, m.lval)
				yyMirror(&m.values[top], m.lval)
			} else {
				yyCarry(&m.values[top], m.lval)
			}
			m.parser.char, m.token = -1, -1
			if m.quiet > 0 {
				m.quiet--
			}
		default:
			if reduction = &yyRows[state]; action != yyDefault {
				reduction = &yyRows[action]
			}
			yyTraceReduction(state, int(reduction.rule))
			m.makeRoom(top + 1 - int(reduction.length))
			return reduction, top
		}
	}
	return nil, 0
}

// decide returns the action of the state on top, reading a token if it needs one.
func (m *yyMachine) decide(lexer *yyLexer, frames []yyFrame, justRead bool) int {
	parser, row := m.parser, &yyRows[frames[len(frames)-1].state]
	if row.actions == 0 {
		return yyDefault
	}
	if !justRead && parser.char < 0 {
		m.read(*lexer, frames)
		justRead = true
	}
	if justRead {
		m.token = yyTokenNumber(parser.char)
		yyTraceToken(m.token, parser.char)
		m.token = m.fallBack(*lexer, frames, m.token) // if yyWithFallback
		m.undo.reset(frames, len(frames)-1)           // if yyWithUndo
	}
	if yyWithComplete && m.completes && m.token == yyEofCode {
		m.atCursor = m.candidates(frames)
		return yyFailRow
	}
	action := yyLookUp(row, m.token)

	// A negative code is the end of the input, but also reads as "no token yet".
	// goyacc therefore calls Lex once to look for a shift and again to look for a
	// reduction, where a state has both, and lexers may count on that.
	if parser.char < 0 && row.mixed != 0 {
		parser.char, m.token = yylex1(*lexer, m.lval)
		if action = yyLookUp(row, m.token); yyIsShift(action) {
			action = yyDefault
		}
	}
	if action == yyDefault && row.rule == 0 {
		return yyFailRow
	}
	if yyWithEarlyErrors && !yyIsShift(action) && !m.fits(frames, m.token) {
		return yyFailRow
	}
	if yyWithGLR && action >= yyFirstConflictRow {
		return m.choose(*lexer, frames)
	}
	return action
}

// read takes the next code from the lexer, for the stack in frames.
func (m *yyMachine) read(lexer yyLexer, frames []yyFrame) {
	if yyWithGLRHold && m.holds {
		m.release(lexer)
		return
	}
	m.repairs.noteRead(len(m.queue) > 0) // if yyWithRepair
	m.tokenFits = false                  // if yyWithEarlyErrors
	m.hasText = false                    // if yyWithHelp
	if yyWithQueue && len(m.queue) > 0 {
		m.dequeue(lexer)
		return
	}
	if yyWithScanner {
		m.lex(lexer, frames)
	} else {
		m.parser.char = lexer.Lex(m.lval)
	}
}
