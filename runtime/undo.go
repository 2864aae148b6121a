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

// reset begins with the entry on top, so that a rule of one symbol has nothing to add.
func (log *yyUndoLog) reset(frames []yyFrame, top int) {
	log.depth, log.count, log.first[0] = top+1, 1, yyUndo{int32(top), frames[top]}
}

// add is told of the entry that the left side of a rule is about to take.
func (log *yyUndoLog) add(frames []yyFrame, index int) {
	if undo := (yyUndo{int32(index), frames[index]}); log.count < len(log.first) {
		log.first[log.count] = undo
	} else {
		log.later = append(log.later[:log.count-len(log.first)], undo)
	}
	log.count++
}

// rewind returns the stack as it was when the lookahead was read, in the same memory. It
// may have been deeper than now, but what was popped is still there, past the length.
func (log *yyUndoLog) rewind(now []yyFrame) []yyFrame {
	for i := log.count - 1; i >= 0; i-- {
		log.swap(i, now)
	}
	log.wipeMarks(now[:log.depth])
	return now[:log.depth]
}

// redo undoes rewind.
func (log *yyUndoLog) redo(now []yyFrame) {
	for i := 0; i < log.count; i++ {
		log.swap(i, now)
	}
	log.wipeMarks(now)
}

func (log *yyUndoLog) entry(i int) *yyUndo {
	if i < len(log.first) {
		return &log.first[i]
	}
	return &log.later[i-len(log.first)]
}

func (log *yyUndoLog) swap(i int, frames []yyFrame) {
	undo := log.entry(i)
	frame := &frames[:undo.index+1][undo.index]
	*frame, undo.frame = undo.frame, *frame
}

// wipeMarks drops the shortcuts from the entries that differ between the two stacks, or rest on one that does.
func (log *yyUndoLog) wipeMarks(frames []yyFrame) {
	lowest := len(frames)
	for i := 0; i < log.count; i++ {
		if index := int(log.entry(i).index); index < lowest {
			lowest = index
		}
	}
	for i := lowest; i < len(frames); i++ {
		frames[i].isNoted = false
	}
}
