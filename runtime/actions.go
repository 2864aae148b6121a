package runtime

// yyNoValue is the zero value, and is never written.
var yyNoValue yySymType

// yyRunActions holds all the actions, since they may return from the parse, jump
// to ret0 or ret1, and share goyacc's variables.
//
// It also takes the plain shifts and reductions that are nearly all of a parse. For
// anything unusual, such as an error, a trace or a full stack, it calls drive, which
// returns at the next reduction. As nothing else leads back into the loop, the compiler
// can lay the usual steps out one after another.
func yyRunActions(yyM *yyMachine, yyrcvr *yyParserImpl, yylex yyLexer, yystate int, yyParams ...yySampleParam) int {
	var yyStack []yySymType
	var yyFrames []yyFrame
	var yyHere *yyRow
	var yyResult *yySymType // the slot that $$ goes to, which is that of $1
	var yyVAL yySymType
	var yyTop, yyLHS, yynt, Nerrs, Errflag int
	var yyLoc yyPosition             // if yyWithLocations
	var yyDollar, yyS []yySymType    // if yyWithClosures
	var yyChoices [yyChoiceCount]int // if yyWithChoices
	yyTyped := yyM.typed             // if yyWithTypedStacks
	yyLval, yytoken := yyM.lval, -1
	_ = yyChoices                       // if yyWithChoices
	_ = yyTyped                         // if yyWithTypedStacks
	yyM.scanner, _ = yylex.(*yyScanner) // if yyWithDirectScan
	yySampleShare(yylex)                // replaced by the sharing of parameters
	yySampleStart(yyLval)               // replaced by the initial action
	if yyWithLocations {
		yyM.values[0].yyloc = yyLval.yyloc
	}
	_, _ = yyDollar, yyS // if yyWithClosures
	yyM.lexer = yylex    // if yyWithCode

yyLoad:
	// With only this assignment before all uses, the compiler need not track the stacks from jump to jump.
	yyStack, yyFrames = yyM.values, yyM.frames()
	yyS = yyStack // if yyWithClosures
	if yyHere != nil {
		goto yyReduce
	}

yyEnter:
	if yyDebug|Errflag != 0 {
		goto yyDrive
	}
	if yyWithCode && (yyM.detour != 0 || uint(yyTop+1) >= uint(len(yyStack))) {
		yyM.endDetour(yyTop)
	}
	yySampleCode() // replaced by the way into the code
	for {
		if uint(yyTop+1) >= uint(len(yyStack)) {
			goto yyDrive
		}
		if yyWithCode && yyTop+2 == len(yyStack) {
			yyM.detour = 1 // an empty rule would leave the code no room
		}
		yyHere = &yyRows[yystate]
		yyFrames[yyTop] = yyFrame{state: yyStateNumber(yystate), gotos: yyHere.gotos}
		if yyHere.actions == 0 {
			break
		}
		if yyrcvr.char < 0 {
			if yyWithGLRHold && (yyM.holds || yyReadsForConflict[yystate]) {
				goto yyDrive
			}
			if yyWithQueue && len(yyM.queue) > 0 {
				yyM.read(yylex, yyFrames[:yyTop+1])
				yytoken = yyTokenNumber(yyrcvr.char)
			} else {
				yyM.repairs.noteRead(false) // if yyWithRepair
				yyM.tokenFits = false       // if yyWithEarlyErrors
				yyM.hasText = false         // if yyWithHelp
				if yyWithDirectScan && yyM.scanner != nil {
					yyM.scanner.yyTaker, yyM.depth = yyM, yyTop+1     // if yyWithContextual
					yyrcvr.char, yytoken = yyM.scanner.yyNext(yyLval) // shows in stack traces
					if yyM.scanner.yyAsks {
						yyM.answer(yyM.scanner, yyFrames[:yyTop+1])
					}
				} else {
					if yyWithScanner {
						yyM.lex(yylex, yyFrames[:yyTop+1]) // shows in stack traces
					} else {
						yyrcvr.char = yylex.Lex(yyLval) // shows in stack traces
					}
					yyEntry := yyCodes[yyCodeSlot(yyrcvr.char)&(len(yyCodes)-1)]
					if int(yyEntry>>yyTokenBits) != yyrcvr.char {
						yyM.stage = yyJustRead
						goto yyDrive
					}
					yytoken = int(yyEntry & yyTokenMask)
				}
			}
			if yyDebug != 0 {
				yyM.stage = yyJustRead
				goto yyDrive
			}
			yyM.undo.reset(yyFrames, yyTop) // if yyWithUndo
			if yyWithFallback && yyFallbacks[yytoken] != 0 {
				yytoken = yyM.fallBack(yylex, yyFrames[:yyTop+1], yytoken)
			}
		}
		if yyEntry := yyActions[int(yyHere.actions)+yytoken]; int(yyEntry&yyTokenMask) == yytoken {
			yyNext := int(yyEntry >> yyTokenBits)
			if yyNext < yyStateCount {
				yyTop, yystate = yyTop+1, yyNext
				if yyWithMirror && !yyInPlace {
					yyMirror(&yyVAL, yyLval)
					yyMirror(&yyStack[yyTop], yyLval)
				} else {
					yyCarry(&yyStack[yyTop], yyLval)
				}
				yyrcvr.char, yytoken = -1, -1
				continue
			}
			yyHere = &yyRows[yyNext]
		}
		if yyHere.rule == 0 {
			if yyM.accepted = yyHere == &yyRows[yyAcceptRow]; yyM.accepted {
				goto ret0
			}
			goto yyDrive
		}
		if yyWithEarlyErrors && !yyM.fits(yyFrames[:yyTop+1], yytoken) {
			goto yyDrive
		}
		break
	}

yyReduce:
	// $$ ends up in the slot of $1, so a member that no action names needs no copy.
	yyResult = &yyStack[yyTop+1-int(yyHere.length)]
	_ = yyResult // there may be no action, and no member to move
	if yyWithMirror && !yyInPlace {
		if yyHere.length == 0 {
			yyMirror(&yyVAL, &yyNoValue)
		} else {
			yyMirror(&yyVAL, yyResult)
		}
	} else if yyHere.length == 0 {
		yyCarry(yyResult, &yyNoValue)
	}
	if yyWithOffsetsOnly {
		// This is yyLocDefault, without the call.
		yyLoc.End = yyStack[yyTop].yyloc.End
		if yyLoc.Start = yyResult.yyloc.Start; yyHere.length == 0 {
			yyLoc.Start = yyLoc.End
		}
		if yyWithTree && yyHere.length > 1 && yyLoc.Start == yyResult.yyloc.End {
			yyLocDefault(&yyLoc, yyStack[yyTop-int(yyHere.length):yyTop+1], int(yyHere.length))
		}
	}
	if yyWithLocDefault {
		yyLoc = yyResult.yyloc
		yyLocDefault(&yyLoc, yyStack[yyTop-int(yyHere.length):yyTop+1], int(yyHere.length))
	}
	if yyWithOwnLocDefault && !yyHasLabel[yyHere.rule] {
		// A rule with a label makes this call itself, and the user's function may tell if it is made twice.
		yyLoc = yyResult.yyloc
		yyLocDefault(&yyLoc, yyStack[yyTop-int(yyHere.length):yyTop+1], int(yyHere.length))
	}
	if yyWithUndo && yyHere.length != 1 && yytoken >= 0 {
		yyM.undo.add(yyFrames, yyTop+1-int(yyHere.length))
	}
	if yyWithEarlyGoto {
		// To actions yystate is the state after the reduction, and they may change it.
		yystate = yyGoto(yyFrames[yyTop-int(yyHere.length)], int(yyHere.lhs))
	}
	// Each case has its rule's length and left side as constants, so that the next
	// state can be looked up without waiting for loads from this one's row.
	switch yynt = int(yyHere.rule); yynt {
	case yySampleCase(yynt): // replaced by the actions
		yyTop, yyLHS = yyTop+1-int(yyHere.length), int(yyHere.lhs)
		yySampleAction(yynt, yyStack[yyTop:], &yyVAL)
	default:
		yyTop, yyLHS = yyTop+1-int(yyHere.length), int(yyHere.lhs)
	}
	yySampleAfter(&yyVAL) // replaced by the code after a reduction
	yySampleCode()        // replaced by the way back from the code
	if yyWithMirror && !yyInPlace {
		yyMirror(yyResult, &yyVAL)
	}
	if yyWithLocations {
		yyResult.yyloc = yyLoc
	}
	if yyWithEarlyGoto {
		_ = yyLHS
	} else {
		yystate = yyGoto(yyFrames[yyTop-1], yyLHS)
	}
	goto yyEnter

yyDrive:
	yyM.token = yytoken
	yyHere, yyTop = yyM.drive(&yylex, &yyVAL, &Nerrs, &Errflag, yyTop, yystate)
	if yytoken = yyM.token; yyHere != nil {
		goto yyLoad
	}
	if !yyM.accepted {
		goto ret1
	}
	if yyWithCode {
		goto ret0
	}
	yySampleCode() // replaced by the code of the states
ret0:
	return 0
ret1:
	return 1
}
