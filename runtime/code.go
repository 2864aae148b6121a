package runtime // if yyWithCode

// These are the parts of a step that are too long to repeat in the code of each state.
// They return the number of the lookahead, or 0 to hand over to drive.

// shift finishes the shift of a token, into a state that reads the next one.
func (yyM *yyMachine) shift(yylex yyLexer, yyTop int, frame yyFrame) int {
	yyM.parser.char = -1
	yyM.frames()[yyTop] = frame
	yyCarryCommon(&yyM.values[yyTop], yyM.lval)
	if yyTop+1 >= len(yyM.values) {
		return yyM.handOver(yyEntering, -1)
	}
	return yyM.next(yylex, yyTop)
}

// next reads a token for the state on top.
func (yyM *yyMachine) next(yylex yyLexer, yyTop int) (yytoken int) {
	yyrcvr, yyLval := yyM.parser, yyM.lval
	if yyWithGLRHold && (yyM.holds || yyReadsForConflict[yyM.frames()[yyTop].state]) {
		return yyM.handOver(yyEntering, -1)
	}
	if yyWithQueue && len(yyM.queue) > 0 {
		yyM.read(yylex)
		yytoken = yyTokenNumber(yyrcvr.char)
	} else {
		yyM.repairs.noteRead(false) // if yyWithRepair
		yyM.tokenFits = false       // if yyWithEarlyErrors
		if yyWithDirectScan && yyM.scanner != nil {
			yyrcvr.char, yytoken = yyM.scanner.yyNext(yyLval)
		} else {
			yyrcvr.char = yylex.Lex(yyLval)
			entry := yyCodes[yyCodeSlot(yyrcvr.char)&(len(yyCodes)-1)]
			if yytoken = int(entry & yyTokenMask); int(entry>>yyTokenBits) != yyrcvr.char {
				return yyM.handOver(yyJustRead, -1)
			}
		}
	}
	if yyDebug != 0 {
		return yyM.handOver(yyJustRead, -1)
	}
	yyM.undo.reset(yyM.frames(), yyTop) // if yyWithUndo
	if yyWithFallback && yyFallbacks[yytoken] != 0 {
		yytoken = yyM.fallBack(yylex, yyM.frames()[:yyTop+1], yytoken)
	}
	if yyWithEarlyErrors && !yyM.isShiftedOrFits(yyTop, yytoken) {
		return yyM.handOver(yyEntering, yytoken)
	}
	return yytoken
}

// isShiftedOrFits is fits, with a short way for a token that needs no reduction.
func (m *yyMachine) isShiftedOrFits(top, token int) bool { // if yyWithEarlyErrors
	frames := m.frames()[:top+1]
	return yyIsShift(yyLookUp(&yyRows[frames[top].state], token)) || m.fits(frames, token)
}

func (m *yyMachine) handOver(stage yyStage, token int) int {
	m.stage, m.token = stage, token
	return 0
}

// endDetour lets the code of the states take over, if all holds that it counts on. While detour
// is not 0, the driver's loop goes on from each action.
func (m *yyMachine) endDetour(top int) {
	m.detour = 1
	if yyWithMirror && !yyInPlace && yyFusesReductions {
		return
	}
	if yyWithEarlyErrors && m.parser.char >= 0 && !m.tokenFits {
		return
	}
	if top+1 < len(m.values) {
		m.detour = 0
	}
}
