package runtime

const yyInitialStackSize = 16

// yyFrame is an entry on the stack of states. It repeats a field of the state's
// row, which saves each reduction from waiting for one more load.
type yyFrame struct {
	state yyStateNumber
	gotos yyGotoOffset
}

// yyStacks holds the stacks of a parse that has outgrown the parser's own.
type yyStacks struct {
	values []yySymType
	frames []yyFrame
	box    *yyStacks // if yyWithPool
}

// makeRoom returns stacks with the same entries and room for one above top, or
// nil if they would be too deep.
func (s *yyStacks) makeRoom(values []yySymType, frames []yyFrame, top int) ([]yySymType, []yyFrame) {
	switch {
	case top+1 < len(values):
		return values, frames
	case top >= yyMaxDepth:
		return nil, nil
	}
	if yyWithPool {
		s.borrow()
	}
	// The length stays close to what is in use, since all of it has to be wiped.
	size := len(values) + len(values)/2
	if size > yyMaxDepth {
		size = yyMaxDepth + 1
	}
	inPlace := len(s.values) > 0
	if size > cap(s.values) {
		s.values, s.frames = make([]yySymType, 2*len(values)), make([]yyFrame, 2*len(values))
		inPlace = false
	}
	s.values, s.frames = s.values[:size], s.frames[:size]
	if !inPlace {
		copy(s.values, values)
		copy(s.frames, frames)
	}
	return s.values, s.frames
}
