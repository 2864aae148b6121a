package runtime // if yyWithTry

// yyCycleSteps is how many reductions in a row may leave the real stack
// untouched before they are taken for a cycle in the grammar.
const yyCycleSteps = 1<<16 + 4*yyStateCount

// A yyOutcome is where the reductions for a token lead.
type yyOutcome struct {
	state      int // the one that the token is shifted into, or that fails
	depth      int // of the stack, once it is shifted
	reductions int
	fits       bool // the token is shifted or accepted
	conflict   bool // if yyWithGLR

	// base is the last state on the way that has only empty rules between it and the token. After a conflict there are several.
	base  int32   // if yyWithDescriptions
	bases []int32 // if yyWithDescriptions
}

// A yyWay says which reductions a walk makes.
type yyWay int8

const (
	yyAllReductions yyWay = iota // it ends at a conflict
	yyFirstSides                 // it takes yacc's side of each conflict
	yyDefaults                   // it ends at any action that is listed for the token
	yyUnread                     // it ends in any state that would read a token
)

// try returns what the parser would do with a token. It changes nothing and runs no action.
//
// Trying each token before reducing for it finds an error while the stack still
// shows all that could have come next. This is the lookahead correction of Denny
// and Malloy, "The IELR(1) algorithm" (2010).
func (c *yyShortcuts) try(frames []yyFrame, token int) yyOutcome {
	outcome := c.walk(frames, len(frames)-1, int(frames[len(frames)-1].state), token, yyAllReductions)
	if yyWithGLR && outcome.conflict {
		return yyTryAllSides(frames, token)
	}
	return outcome
}

// fits reports whether the parser would shift or accept a token.
func (c *yyShortcuts) fits(frames []yyFrame, token int) bool {
	outcome := c.walk(frames, len(frames)-1, int(frames[len(frames)-1].state), token, yyFirstSides)
	if yyWithGLR && !outcome.fits && outcome.conflict {
		return yyTryAllSides(frames, token).fits
	}
	return outcome.fits
}

// takes is fits for a token that %fallback may let be read as another.
func (c *yyShortcuts) takes(frames []yyFrame, token int) bool { // if yyWithScanner
	if yyWithFallback && yyFallbacks[token] != 0 && c.fits(frames, int(yyFallbacks[token])) {
		return true
	}
	return c.fits(frames, token)
}

// walk makes the reductions for a token, on a stack that is frames[:depth] with a state on top.
func (c *yyShortcuts) walk(frames []yyFrame, depth, state, token int, way yyWay) (outcome yyOutcome) {
	var shallow [8]yyGotoOffset
	pushed := shallow[:0]  // the entries between those frames and the top
	var below yyGotoOffset // of the entry under the top
	if depth > 0 {
		below = frames[depth-1].gotos
	}
	if c != nil {
		c.begin(depth, state)
	}
	reductions := 0
	for giveUp := yyCycleSteps; reductions < giveUp; reductions++ {
		row := &yyRows[state]
		if yyWithDescriptions && len(pushed) == 0 {
			outcome.base = int32(state)
		}
		if yyWithRepair && way == yyUnread && row.actions != 0 {
			break
		}
		// This is yyLookUp, without a second test of what it returns.
		if entry := yyActions[int(row.actions)+token]; int(entry&yyTokenMask) == token {
			next := int(entry >> yyTokenBits)
			if yyWithGLR && next >= yyFirstConflictRow {
				if outcome.conflict = true; way != yyFirstSides {
					break
				}
				next = int(yySidesOf(next)[0])
			}
			if next < yyStateCount || next == yyAcceptRow {
				state, outcome.depth, outcome.fits = next, depth+len(pushed)+2, true
				break
			}
			if yyWithRepair && way == yyDefaults {
				break
			}
			row = &yyRows[next]
		}
		// Most reductions are of one symbol, and change only the top.
		if pops := int(row.length) - 1; pops != 0 {
			if row.rule == 0 {
				break
			}
			switch {
			case pops < 0:
				pushed = append(pushed, yyRows[state].gotos)
			case pops <= len(pushed):
				pushed = pushed[:len(pushed)-pops]
			default:
				depth, pushed, giveUp = depth-pops+len(pushed), pushed[:0], reductions+yyCycleSteps
				if c != nil {
					at := yyRest{depth: depth, state: yyGoto(frames[depth-1], int(row.lhs)), reductions: reductions}
					at.conflict = outcome.conflict // if yyWithGLR
					at = c.goOn(frames, at, token, way)
					outcome.conflict = at.conflict // if yyWithGLR
					depth, state, reductions, giveUp, below = at.depth, at.state, at.reductions, at.reductions+yyCycleSteps, frames[at.depth-1].gotos
					continue
				}
			}
			if len(pushed) > 0 {
				below = pushed[len(pushed)-1]
			} else {
				below = frames[depth-1].gotos
			}
		}
		state = int(yyGotos[int(below)+int(row.lhs)])
	}
	if c != nil {
		c.end(frames, token, way)
	}
	outcome.state, outcome.reductions = state, reductions
	return outcome
}
