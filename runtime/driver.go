package runtime

// yyMachine is a parse under way. It lives on the goroutine's stack, so that a
// parse allocates nothing.
type yyMachine struct {
	parser *yyParserImpl
	lexer  yyLexer
	yyStacks

	token int // the number of the token whose code is parser.char

	errors   int // goyacc's Nerrs
	quiet    int // its Errflag: the tokens to shift before another error is reported
	accepted bool

	firstLocation yyPosition // if yyWithLocations
	tokenFits     bool       // if yyWithExact
	repairs       yyRepairer // if yyWithRepair
}

// yyParseFrom parses from a start state. If it accepts the input it stores the
// start symbol's value in result, unless that is nil.
func (yyrcvr *yyParserImpl) yyParseFrom(lexer yyLexer, start int, result *yySymType) int {
	var m yyMachine
	m.parser, m.lexer, m.values = yyrcvr, lexer, yyrcvr.stack[:]
	yyrcvr.char = -1
	m.values[0] = yySymType{} // member by member
	if yyWithLocations {
		yyrcvr.lval.yyloc = yyStartLocation()
	}
	defer m.finish()
	status := yyRunActions(&m, yyrcvr, lexer, start)
	if result != nil && m.accepted {
		*result = m.values[1]
	}
	if yyWithRepair {
		if status == 0 && m.errors > 0 {
			return yyRepaired
		}
	}
	return status
}

// finish ends a parse, even one that panics.
func (m *yyMachine) finish() {
	m.parser.char = -1
	if yyWithPool {
		m.giveBack()
	}
}

// yyStage is how far a step has got when drive takes over.
type yyStage int

const (
	yyEntering yyStage = iota // a state, whose value is at the top already
	yyJustRead                // the lexer has been called for it, and m.token is still to be set
	yyRaising                 // YYERROR has failed the rule whose $$ is at the top
)

// drive parses up to the next reduction, and returns its row and the index of
// its last symbol on the stack. At the end of the parse the row is nil.
func (m *yyMachine) drive(top, state int, stage yyStage) (reduction *yyRow, last int) {
	if stage == yyRaising {
		top, state = m.shiftError(top-1, top)
	}
	for ; top >= 0; stage = yyEntering {
		if stage != yyJustRead {
			yyTraceState(state, m.token)
		}
		if !m.makeRoom(top) {
			m.lexer.Error("input is nested too deeply")
			break
		}
		frames := m.frames()[:top+1]
		frames[top] = yyFrame{state: yyStateNumber(state), gotos: yyRows[state].gotos}

		action := m.decide(frames, stage == yyJustRead)
		for action == yyFailRow {
			remedy := m.unexpected(frames)
			if remedy == yyNoRemedy {
				return nil, 0
			}
			if remedy == yyUseErrorRule {
				break
			}
			m.parser.char, m.token = -1, -1
			action = m.decide(frames, false)
		}

		switch {
		case action == yyFailRow:
			top, state = m.shiftError(top, top)
		case action == yyAcceptRow:
			m.accepted = true
			return nil, 0
		case yyIsShift(action):
			top, state = top+1, action
			m.values[top] = m.parser.lval // member by member
			m.parser.char, m.token = -1, -1
			if m.quiet > 0 {
				m.quiet--
			}
		default:
			if reduction = &yyRows[state]; action != yyDefault {
				reduction = &yyRows[action]
			}
			yyTraceReduction(state, int(reduction.rule))
			return reduction, top
		}
	}
	return nil, 0
}

// decide returns the action of the state on top, reading a token if it needs one.
func (m *yyMachine) decide(frames []yyFrame, justRead bool) int {
	parser, row := m.parser, &yyRows[frames[len(frames)-1].state]
	if row.actions == 0 {
		return yyDefault
	}
	if !justRead && parser.char < 0 {
		m.read()
		justRead = true
	}
	if justRead {
		m.token = yyTokenNumber(parser.char)
		yyTraceToken(m.token, parser.char)
	}
	action := yyLookUp(row, m.token)

	// A negative code is the end of the input, but also reads as "no token yet".
	// goyacc therefore calls Lex once to look for a shift and again to look for a
	// reduction, where a state has both, and lexers may count on that.
	if parser.char < 0 && row.mixed != 0 {
		parser.char, m.token = yylex1(m.lexer, &parser.lval)
		if action = yyLookUp(row, m.token); yyIsShift(action) {
			action = yyDefault
		}
	}
	if action == yyDefault && row.rule == 0 {
		return yyFailRow
	}
	if yyWithExact {
		if !yyIsShift(action) && !m.fits(frames, m.token) {
			return yyFailRow
		}
	}
	return action
}

// read takes the next code from the lexer.
func (m *yyMachine) read() {
	if yyWithRepair {
		m.parser.char = m.repairs.next(m.lexer, &m.parser.lval)
	} else {
		m.parser.char = m.lexer.Lex(&m.parser.lval)
	}
	if yyWithExact {
		m.tokenFits = false
	}
}
