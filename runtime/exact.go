package runtime // if yyWithExact

// yyCycleSteps is how many reductions in a row may leave the real stack
// untouched before they are taken for a cycle in the grammar.
const yyCycleSteps = 1<<16 + 4*yyStateCount

// fits reports whether the lookahead will be shifted in the end. It tries that once.
func (m *yyMachine) fits(frames []yyFrame, token int) bool {
	if !m.tokenFits {
		_, m.tokenFits = yyTry(frames, token)
	}
	return m.tokenFits
}

// yyTry reports whether the parser would shift or accept a token, and otherwise
// the state in which it would fail. It changes nothing and runs no action.
//
// Trying each token before reducing for it finds an error while the stack still
// shows all that could have come next. This is the lookahead correction of Denny
// and Malloy, "The IELR(1) algorithm" (2010).
func yyTry(frames []yyFrame, token int) (state int, ok bool) {
	var shallow [8]yyGotoOffset
	pushed := shallow[:0] // the entries between what is left of frames and the top
	state, frames = int(frames[len(frames)-1].state), frames[:len(frames)-1]
	for steps := 0; steps < yyCycleSteps; steps++ {
		row := &yyRows[state]
		if next := yyLookUp(row, token); next != yyDefault {
			if yyIsShift(next) || next == yyAcceptRow {
				return state, true
			}
			row = &yyRows[next]
		}
		switch pops := int(row.length) - 1; {
		case row.rule == 0:
			return state, false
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
	return state, false
}
