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
	pushed := shallow[:0] // the entries between the first depth frames and the top
	depth := len(frames) - 1
	state, giveUp := int(frames[depth].state), yyCycleSteps
	var below yyGotoOffset // of the entry under the top
	if depth > 0 {
		below = frames[depth-1].gotos
	}
	for reductions := 0; reductions < giveUp; reductions++ {
		row := &yyRows[state]
		// This is yyLookUp, without a second test of what it returns.
		if entry := yyActions[int(row.actions)+token]; int(entry&yyTokenMask) == token {
			next := int(entry >> yyTokenBits)
			if next < yyStateCount || next == yyAcceptRow {
				return yyOutcome{next, depth + len(pushed) + 2, reductions}, true
			}
			if yyWithGLR && next >= yyFirstConflictRow {
				return yyTryAllSides(frames, token)
			}
			row = &yyRows[next]
		}
		// Most reductions are of one symbol, and change only the top.
		if pops := int(row.length) - 1; pops != 0 {
			switch {
			case row.rule == 0:
				return yyOutcome{state: state}, false
			case pops < 0:
				pushed = append(pushed, yyRows[state].gotos)
			case pops <= len(pushed):
				pushed = pushed[:len(pushed)-pops]
			default:
				depth, pushed, giveUp = depth-pops+len(pushed), pushed[:0], reductions+yyCycleSteps
			}
			if len(pushed) > 0 {
				below = pushed[len(pushed)-1]
			} else {
				below = frames[depth-1].gotos
			}
		}
		state = int(yyGotos[int(below)+int(row.lhs)])
	}
	return yyOutcome{state: state}, false
}
