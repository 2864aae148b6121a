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
func (m *yyMachine) unexpected(frames []yyFrame) yyRemedy {
	state := int(frames[len(frames)-1].state)
	if yyWithRepair {
		if m.repairs.isStuck(m.token) {
			m.quiet = yyQuietShifts
		}
		// First choice is a repair, then the grammar's error rules, then dropping input.
		if rulesHelp := yyShiftsError(frames); m.quiet == 0 || m.quiet < yyQuietShifts && !rulesHelp {
			mended := m.repairs.repair(m.parser, m.lexer, frames, m.token)
			m.errors++
			yyTraceError(state, m.token)
			switch {
			case !mended && rulesHelp:
				return yyUseErrorRule
			case mended || m.repairs.drop(m.parser, m.lexer, frames):
				return yyReadAgain
			}
			return yyNoRemedy
		}
	}
	if m.quiet == 0 {
		if yyWithExact {
			yyReport(m.lexer, m.parser.yyDescribeError(frames, m.token))
		} else {
			m.lexer.Error(yyErrorMessage(state, m.token))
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
		yyWidenError(frames, m.values, &m.parser.lval)
	}
	return yyReadAgain
}

// shiftError pops from top to a state that shifts the token error, and shifts it
// with the value at the index failed. It returns the new top and the state to
// enter there, or -1 if no state shifts error.
func (m *yyMachine) shiftError(top, failed int) (newTop, state int) {
	m.quiet = yyQuietShifts
	if yyWithExact {
		m.tokenFits = false
	}
	for frames := m.frames(); top >= 0; top-- {
		if state = yyLookUp(&yyRows[frames[top].state], yyErrCode); yyIsShift(state) {
			if yyWithLocations {
				m.firstLocation = yyErrorLocation(m.values[top:failed+1], &m.parser.lval)
			}
			m.values[top+1] = m.values[failed]
			if yyWithLocations {
				m.values[top+1].yyloc = m.firstLocation
			}
			return top + 1, state
		}
		yyTracePop(int(frames[top].state))
	}
	return -1, 0
}
