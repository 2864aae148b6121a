package runtime // if yyWithUndo

// By the time that the parser finds an error it may have made reductions on the
// bad token, and the stack no longer shows all that could have come instead. A log
// of the states that they replaced gives that stack back, for less than it costs
// to try each token first.

// A yyUndo is what an entry of the stack held before a reduction.
type yyUndo struct {
	index int32
	frame yyFrame
}

type yyUndoLog struct {
	depth, count int // of the stack when the lookahead was read, and of the reductions since
	first        [16]yyUndo
	later        []yyUndo
}

func (log *yyUndoLog) reset(depth int) { log.depth, log.count = depth, 0 }

func (log *yyUndoLog) addLater(undo yyUndo) {
	log.later = append(log.later[:log.count-len(log.first)], undo)
	log.count++
}

// framesAtLookahead returns the stack as it was when the lookahead was read. It may
// have been deeper than now, but what was popped is still there, past the length.
func (log *yyUndoLog) framesAtLookahead(now []yyFrame) []yyFrame {
	frames := append([]yyFrame(nil), now[:log.depth]...)
	for i := log.count - 1; i >= 0; i-- {
		undo := log.first[i%len(log.first)]
		if i >= len(log.first) {
			undo = log.later[i-len(log.first)]
		}
		if int(undo.index) < len(frames) {
			frames[undo.index] = undo.frame
		}
	}
	return frames
}
