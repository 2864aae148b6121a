package runtime

// yyRunActions holds all the actions, since they may return from the parse, jump
// to ret0 or ret1, and share goyacc's variables.
//
// It also takes the plain shifts and reductions that are nearly all of a parse,
// and leaves the way to the next reduction to drive at anything else: a trace,
// an error, a stack that has to grow, an unusual code. With no path that comes
// straight back from those, the compiler lays the loop out in a line.
func yyRunActions(yyM *yyMachine, yyrcvr *yyParserImpl, yylex yyLexer, yystate int) int {
	var yyHere *yyRow
	var yyResult *yySymType
	var yyTop, yyLHS, yynt, Nerrs, Errflag int
	var yyVAL yySymType   // if yyWithResultCopy
	var yyFirst yySymType // if yyWithFirstCopy
	var yyWhere yyStage
	yyStack, yyFrames, yytoken := yyM.values, yyM.frames(), -1
	yySampleStart(yyrcvr) // replaced by the initial action
	if yyWithLocations {
		yyStack[0].yyloc = yyrcvr.lval.yyloc
	}

yyEnter:
	yyWhere = yyEntering
	if yyDebug|Errflag != 0 {
		goto yyDrive
	}
	for {
		if uint(yyTop+1) >= uint(len(yyStack)) {
			goto yyDrive
		}
		yyHere = &yyRows[yystate]
		yyFrames[yyTop] = yyFrame{state: yyStateNumber(yystate), gotos: yyHere.gotos}
		if yyHere.actions == 0 {
			break
		}
		if yyrcvr.char < 0 {
			if yyWithExact {
				yyM.read()
			} else {
				yyrcvr.char = yylex.Lex(&yyrcvr.lval)
			}
			yyEntry := yyCodes[yyCodeSlot(yyrcvr.char)&(len(yyCodes)-1)]
			if int(yyEntry>>yyTokenBits) != yyrcvr.char {
				yyWhere = yyJustRead
				goto yyDrive
			}
			yytoken = int(yyEntry & yyTokenMask)
		}
		if yyEntry := yyActions[int(yyHere.actions)+yytoken]; int(yyEntry&yyTokenMask) == yytoken {
			yyNext := int(yyEntry >> yyTokenBits)
			if yyNext < yyStateCount {
				yyTop, yystate = yyTop+1, yyNext
				yyStack[yyTop] = yyrcvr.lval // member by member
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
		if yyWithExact {
			if !yyM.fits(yyFrames[:yyTop+1], yytoken) {
				goto yyDrive
			}
		}
		break
	}

yyReduce:
	// $$ takes the place of $1, so it starts as $1 without a copy.
	yyResult = &yyStack[yyTop+1-int(yyHere.length)]
	_ = yyResult // there may be no action, and no member to move
	if yyHere.length == 0 {
		*yyResult = yySymType{} // member by member
	}
	if yyWithLocations {
		yyLocateRule(yyStack, yyTop, int(yyHere.length), &yyM.firstLocation)
	}
	// An action's case pops by constants. Once the processor has guessed the case,
	// it can go on to the next state without waiting for this one's row.
	switch yynt = int(yyHere.rule); yynt {
	case yySampleCase(yynt): // replaced by the actions
		yyTop, yyLHS = yyTop+1-int(yyHere.length), int(yyHere.lhs)
		yySampleAction(yynt, yyStack[yyTop:], &yyVAL, &yyFirst)
	default:
		yyTop, yyLHS = yyTop+1-int(yyHere.length), int(yyHere.lhs)
	}
	yystate = yyGoto(yyFrames[yyTop-1], yyLHS)
	goto yyEnter

yyDrive:
	yyM.token, yyM.errors, yyM.quiet = yytoken, Nerrs, Errflag
	yyHere, yyTop = yyM.drive(yyTop, yystate, yyWhere)
	yytoken, Nerrs, Errflag = yyM.token, yyM.errors, yyM.quiet
	yyStack, yyFrames = yyM.values, yyM.frames()
	if yyHere != nil {
		goto yyReduce
	}
	if !yyM.accepted {
		goto ret1
	}
ret0:
	return 0
ret1:
	return 1
}
