package runtime

// yyRun parses from a start state, and leaves the start symbol's value in
// yyResult, unless that is nil.
//
// The actions become part of this function, since they may return from it, jump
// to ret0 or ret1, and use its variables. That makes it too large for the
// compiler to inline calls into, so the common paths are written out here. Rare
// cases share a test where they can, as each costs the common one a jump.
func (yyrcvr *yyParserImpl) yyRun(yylex yyLexer, yystate int, yyResult *yySymType) int {
	// The stacks of values and of states. yyTop is the last entry of both.
	var yyShallow [yyInitialStackSize]yyFrame
	var yyGrown yyStacks
	yyS, yyFrames, yyTop := yyrcvr.stack[:], yyShallow[:], 0

	// The number of the token whose code is yyrcvr.char, and the row that decides.
	yytoken := -1
	var yyHere *yyRow

	// The rule being reduced, and its left side.
	var yynt, yyLHS int

	// The errors so far, the tokens to shift before another is reported, and what
	// yyTop was at the last.
	var Nerrs, Errflag, yyFailed int

	var yyVAL yySymType            // if yyWithResultCopy
	var yyFirst yySymType          // if yyWithFirstCopy
	var yyFirstLocation yyPosition // if yyWithLocations
	var yyLookaheadFits bool       // if yyWithExact
	var yyRepairs yyRepairer       // if yyWithRepair

	defer yyrcvr.yyFinish(&yyGrown)
	yyrcvr.char = -1
	yyS[0] = yySymType{} // member by member
	if yyWithLocations {
		yyrcvr.lval.yyloc = yyStartLocation()
	}
	yySampleStart(yyrcvr) // replaced by the initial action
	if yyWithLocations {
		yyS[0].yyloc = yyrcvr.lval.yyloc
	}

yyEnter: // yystate is new, and its value is in yyS[yyTop] already
	if yyTop+1 >= len(yyS) || yyDebug >= 4 {
		yyTraceState(yystate, yytoken)
		if yyS, yyFrames = yyGrown.makeRoom(yyS, yyFrames, yyTop); yyS == nil {
			yylex.Error("input is nested too deeply")
			goto ret1
		}
	}
	yyHere = &yyRows[yystate]
	yyFrames[yyTop] = yyFrame{state: yyStateNumber(yystate), gotos: yyHere.gotos}

yyDecide:
	if yyHere.actions != 0 {
		if yyrcvr.char < 0 {
			if yyWithRepair {
				yyrcvr.char = yyRepairs.next(yylex, &yyrcvr.lval)
			} else {
				yyrcvr.char = yylex.Lex(&yyrcvr.lval)
			}
			if yyWithExact {
				yyLookaheadFits = false
			}
			yyChar := yyrcvr.char
			yyEntry := yyCodes[(yyChar+yyChar>>yyCodeShift*yyCodeSpread)&(len(yyCodes)-1)]
			yytoken = int(yyEntry & yyTokenMask)
			if int(yyEntry>>yyTokenBits) != yyChar || yyDebug >= 3 {
				yytoken, yyHere = yyrcvr.yyOddToken(yylex, yyHere)
			}
		}
		if yyEntry := yyActions[int(yyHere.actions)+yytoken]; int(yyEntry&yyTokenMask) == yytoken {
			yyNext := int(yyEntry >> yyTokenBits)
			if yyNext < yyStateCount {
				yystate = yyNext
				yyTop++
				yyS[yyTop] = yyrcvr.lval // member by member
				yyrcvr.char, yytoken = -1, -1
				if Errflag > 0 {
					Errflag--
				}
				goto yyEnter
			}
			if yyNext == yyAcceptRow {
				if yyResult != nil {
					*yyResult = yyS[1]
				}
				goto ret0
			}
			yyHere = &yyRows[yyNext]
		}
		if yyHere.rule == 0 {
			goto yyUnexpected
		}
		if yyWithExact {
			if !yyLookaheadFits {
				if _, yyLookaheadFits = yyTry(yyFrames[:yyTop+1], yytoken); !yyLookaheadFits {
					goto yyUnexpected
				}
			}
		}
	}

	// Reduce. $$ takes the place of $1, so it starts as $1 without a copy.
	if yyHere.length == 0 || yyDebug >= 2 {
		if yyDebug >= 2 {
			yyTraceReduction(yystate, int(yyHere.rule))
		}
		if yyHere.length == 0 {
			yyS[yyTop+1] = yySymType{} // member by member
		}
	}
	if yyWithLocations {
		yyLocateRule(yyS, yyTop, int(yyHere.length), &yyFirstLocation)
	}
	// An action's case pops by constants. Once the processor has guessed the case,
	// it can then go on to the next state without waiting for this one's row.
	switch yynt = int(yyHere.rule); yynt {
	case yySampleCase(yynt): // replaced by the actions
		yyTop, yyLHS = yyTop+1-int(yyHere.length), int(yyHere.lhs)
		yySampleAction(yynt, yyS[yyTop:], &yyVAL, &yyFirst)
	default:
		yyTop, yyLHS = yyTop+1-int(yyHere.length), int(yyHere.lhs)
	}
	yystate = int(yyGotos[int(yyFrames[yyTop-1].gotos)+yyLHS])
	goto yyEnter

yyUnexpected:
	if yyWithRepair {
		if yyRepairs.isStuck(yytoken) {
			Errflag = 3
		}
		// First choice is a repair, then the grammar's error rules, then dropping input.
		if yyRulesHelp := yyShiftsError(yyFrames[:yyTop+1]); Errflag == 0 || Errflag < 3 && !yyRulesHelp {
			yyMended := yyRepairs.repair(yyrcvr, yylex, yyFrames[:yyTop+1], yytoken)
			Nerrs++
			yyTraceError(yystate, yytoken)
			if !yyMended && yyRulesHelp {
				yyFailed = yyTop
				goto yyRecover
			}
			if !yyMended && !yyRepairs.drop(yyrcvr, yylex, yyFrames[:yyTop+1]) {
				goto ret1
			}
			goto yyReadAgain
		}
	}
	if Errflag < 3 {
		if Errflag == 0 {
			if yyWithExact {
				yyReport(yylex, yyrcvr.yyDescribeError(yyFrames[:yyTop+1], yytoken))
			} else {
				yylex.Error(yyErrorMessage(yystate, yytoken))
			}
			Nerrs++
			yyTraceError(yystate, yytoken)
		}
		yyFailed = yyTop
		goto yyRecover
	}
	// Nothing has been shifted since the last error, so this token has to go.
	yyTraceDiscard(yytoken)
	if yytoken == yyEofCode {
		goto ret1
	}
	if yyWithLocations {
		yyWidenError(yyFrames[:yyTop+1], yyS, &yyrcvr.lval)
	}
yyReadAgain: // if yyWithRepair
	yyrcvr.char, yytoken = -1, -1
	yyHere = &yyRows[yystate]
	goto yyDecide

yyRecover: // pop to a state that shifts the token error, and shift it
	Errflag = 3
	if yyWithExact {
		yyLookaheadFits = false
	}
	yyTop, yystate = yyFindErrorShift(yyFrames[:yyTop+1])
	if yyTop < 0 {
		goto ret1
	}
	yyTop++
	if yyWithLocations {
		yyFirstLocation = yyErrorLocation(yyS[yyTop-1:yyFailed+1], &yyrcvr.lval)
	}
	yyS[yyTop] = yyS[yyFailed]
	if yyWithLocations {
		yyS[yyTop].yyloc = yyFirstLocation
	}
	goto yyEnter

ret0:
	if yyWithRepair {
		if Nerrs > 0 {
			return yyRepaired
		}
	}
	return 0
ret1:
	return 1
}

// yyFinish ends a parse, even one that panics.
func (yyrcvr *yyParserImpl) yyFinish(grown *yyStacks) {
	yyrcvr.char = -1
	if yyWithPool {
		grown.giveBack()
	}
}

// yyOddToken returns the number of a token that is off the fast path, and the
// row that decides what to do with it.
//
// A negative code is the end of the input, but also reads as "no token yet".
// goyacc therefore calls Lex once to look for a shift and again to look for a
// reduction, where a state has both, and lexers may count on that.
func (yyrcvr *yyParserImpl) yyOddToken(lexer yyLexer, row *yyRow) (int, *yyRow) {
	token := yyTokenNumber(yyrcvr.char)
	yyTraceToken(token, yyrcvr.char)
	if yyrcvr.char >= 0 || row.mixed == 0 {
		return token, row
	}
	yyrcvr.char, token = yylex1(lexer, &yyrcvr.lval)
	if yyIsShift(yyLookUp(row, token)) {
		onlyDefault := *row // the time for a shift has passed
		onlyDefault.actions = 0
		return token, &onlyDefault
	}
	return token, row
}

// yyFindErrorShift returns the index of the topmost state that shifts the token
// error, and where to, or -1 if there is none.
func yyFindErrorShift(frames []yyFrame) (top, next int) {
	for top = len(frames) - 1; top >= 0; top-- {
		if next = yyLookUp(&yyRows[frames[top].state], yyErrCode); yyIsShift(next) {
			break
		}
		yyTracePop(int(frames[top].state))
	}
	return top, next
}
