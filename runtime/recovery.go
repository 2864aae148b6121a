package runtime

// yyRemedy is how the parser goes on after a token that it cannot take.
type yyRemedy int

const (
	yyNoRemedy     yyRemedy = iota
	yyReadAgain             // in the same state, with another token
	yyUseErrorRule          // by shifting the token error
)

// yyQuietShifts is how many tokens must be shifted after an error before
// another is reported.
const yyQuietShifts = 3

// unexpected deals with a lookahead that the states on the stack do not take.
func (m *yyMachine) unexpected(lexer yyLexer, frames []yyFrame) yyRemedy {
	if yyWithComplete && m.completes && m.token == yyEofCode {
		return yyNoRemedy
	}
	state := int(frames[len(frames)-1].state)
	m.keepShortcuts() // if yyWithTry
	if yyWithRepair {
		if m.repairs.isStuck(m.token) {
			m.quiet = yyQuietShifts
		}
		// First choice is a repair, then the grammar's error rules, then dropping input.
		if m.quiet == 0 || m.quiet < yyQuietShifts && !yyShiftsError(frames) {
			mended := m.repairs.repair(m, lexer, frames)
			m.errors++
			yyTraceError(state, m.token)
			switch {
			case !mended && yyShiftsError(frames):
				return yyUseErrorRule
			case mended || m.repairs.drop(m, lexer, frames):
				return yyReadAgain
			}
			return yyNoRemedy
		}
	}
	if m.quiet == 0 {
		if yyWithExact {
			yyReport(lexer, m.describeError(lexer, frames))
		} else {
			message := yyErrorMessage(state, m.token)
			lexer.Error(message)
			if yyWithScanner && yyScannerOf(lexer) != nil {
				yyScannerOf(lexer).yyClaimError(message)
			}
		}
		m.errors++
		yyTraceError(state, m.token)
	}
	if m.quiet < yyQuietShifts {
		return yyUseErrorRule
	}
	// Nothing has been shifted since the last error, so this token has to go.
	yyTraceDiscard(m.token)
	if m.token == yyEofCode {
		return yyNoRemedy
	}
	if yyWithLocations {
		m.widenError(frames)
	}
	return yyReadAgain
}

// shiftError pops from top to a state that shifts the token error, and shifts it
// with the value at the index failed, which was the last to be pushed. It returns
// the new top and the state to enter there, or -1 if no state shifts error.
func (m *yyMachine) shiftError(result *yySymType, top, failed int) (newTop, state int) {
	m.quiet = yyQuietShifts
	m.tokenFits = false // if yyWithEarlyErrors
	if yyWithGLR && m.chooser != nil {
		m.chooser.forget() // its choices were for another stack
	}
	for frames := m.frames(); top >= 0; top-- {
		if state = yyLookUp(&yyRows[frames[top].state], yyErrCode); yyIsShift(state) {
			value := m.values[failed]
			if yyWithMirror && !yyInPlace {
				yyMirror(&value, result)
			}
			if yyWithLocations {
				value.yyloc, m.errorAt = yyErrorLocation(m.values[top:failed+1], m.lval), top+1
			}
			m.makeRoom(top + 1)
			if yyWithUndo {
				m.frames()[top+1] = yyFrame{state: yyStateNumber(state), gotos: yyRows[state].gotos}
				m.undo.reset(m.frames(), top+1)
			}
			m.values[top+1] = value
			return top + 1, state
		}
		yyTracePop(int(frames[top].state))
	}
	return -1, 0
}
