package runtime // if yyWithTry

// yyCycleSteps is how many reductions in a row may leave the real stack
// untouched before they are taken for a cycle in the grammar.
const yyCycleSteps = 1<<16 + 4*yyStateCount

// A yyOutcome is where the reductions for a token lead.
type yyOutcome struct {
	state      int // the one that the token is shifted into, or that fails
	depth      int // of the stack, once it is shifted
	reductions int
}

// yyTry reports whether the parser would shift or accept a token. It
// changes nothing and runs no action.
//
// Trying each token before reducing for it finds an error while the stack still
// shows all that could have come next. This is the lookahead correction of Denny
// and Malloy, "The IELR(1) algorithm" (2010).
func yyTry(frames []yyFrame, token int) (_ yyOutcome, fits bool) {
	var shallow [8]yyGotoOffset
	pushed := shallow[:0] // the entries between what is left of frames and the top
	whole := frames       // if yyWithGLR
	state, frames, reductions := int(frames[len(frames)-1].state), frames[:len(frames)-1], 0
	for steps := 0; steps < yyCycleSteps; steps, reductions = steps+1, reductions+1 {
		row := &yyRows[state]
		if next := yyLookUp(row, token); next != yyDefault {
			if yyIsShift(next) || next == yyAcceptRow {
				return yyOutcome{next, len(frames) + len(pushed) + 2, reductions}, true
			}
			if yyWithGLR && next >= yyFirstConflictRow {
				return yyTryAllSides(whole, token)
			}
			row = &yyRows[next]
		}
		switch pops := int(row.length) - 1; {
		case row.rule == 0:
			return yyOutcome{state: state}, false
		case pops < 0:
			pushed = append(pushed, yyRows[state].gotos)
		case pops <= len(pushed):
			pushed = pushed[:len(pushed)-pops]
		default:
			frames, pushed, steps = frames[:len(frames)-pops+len(pushed)], pushed[:0], 0
		}
		if len(pushed) > 0 {
			state = int(yyGotos[int(pushed[len(pushed)-1])+int(row.lhs)])
		} else {
			state = yyGoto(frames[len(frames)-1], int(row.lhs))
		}
	}
	return yyOutcome{state: state}, false
}
