package runtime // if yyWithCode

// next is the part of a step that is too long to repeat in the code of each state. It shifts
// the lookahead into a frame, unless that is zero, and then reads a token for the state on top.
// It returns the new top, and the number of the token or 0 to hand over to drive.
func (yyM *yyMachine) next(yyTop int, frame yyFrame) (_, yytoken int) {
	yyrcvr, yyLval := yyM.parser, yyM.lval
	if frame.state != 0 {
		yyTop++
		yyM.frames()[yyTop] = frame
		yyCarryCommon(&yyM.values[yyTop], yyLval)
		if yyrcvr.char = -1; yyTop+1 >= len(yyM.values) {
			return yyTop, yyM.handOver(yyEntering, -1)
		}
	}
	if yyWithGLRHold && (yyM.holds || yyReadsForConflict[yyM.frames()[yyTop].state]) {
		return yyTop, yyM.handOver(yyEntering, -1)
	}
	if yyWithQueue && len(yyM.queue) > 0 {
		yyM.read(yyM.lexer, yyM.frames()[:yyTop+1])
		yytoken = yyTokenNumber(yyrcvr.char)
	} else {
		yyM.repairs.noteRead(false) // if yyWithRepair
		yyM.tokenFits = false       // if yyWithEarlyErrors
		yyM.hasText = false         // if yyWithHelp
		if yyWithDirectScan && yyM.scanner != nil {
			yyM.scanner.yyTaker, yyM.depth = yyM, yyTop+1 // if yyWithContextual
			if yyrcvr.char, yytoken = yyM.scanner.yyNext(yyLval); yyM.scanner.yyAsks {
				yyM.answer(yyM.scanner, yyM.frames()[:yyTop+1])
			}
		} else {
			if yyWithScanner {
				yyM.lex(yyM.lexer, yyM.frames()[:yyTop+1])
			} else {
				yyrcvr.char = yyM.lexer.Lex(yyLval)
			}
			if yytoken = yyM.numberOf(yyrcvr.char); yytoken == 0 {
				return yyTop, 0
			}
		}
	}
	if yyDebug != 0 {
		return yyTop, yyM.handOver(yyJustRead, -1)
	}
	yyM.undo.reset(yyM.frames(), yyTop) // if yyWithUndo
	if yyWithFallback && yyFallbacks[yytoken] != 0 {
		yytoken = yyM.fallBack(yyM.lexer, yyM.frames()[:yyTop+1], yytoken)
	}
	if yyWithEarlyErrors && !yyM.fits(yyM.frames()[:yyTop+1], yytoken) {
		return yyTop, yyM.handOver(yyEntering, yytoken)
	}
	return yyTop, yytoken
}

// numberOf returns that of the token that the lexer has just returned, or 0 to hand over to drive.
func (m *yyMachine) numberOf(code int) int {
	if entry := yyCodes[yyCodeSlot(code)&(len(yyCodes)-1)]; int(entry>>yyTokenBits) == code && yyDebug == 0 {
		return int(entry & yyTokenMask)
	}
	m.stage, m.token = yyJustRead, -1
	return 0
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
