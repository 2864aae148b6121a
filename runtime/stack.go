package runtime

const yyInitialStackSize = 16

// yyFrame is an entry on the stack of states. It repeats a field of the state's
// row, which saves each reduction from waiting for one more load.
type yyFrame struct {
	state yyStateNumber
	gotos yyGotoOffset

	isNoted bool // if yyWithTry
}

// yyStacks holds the stacks of values and of states, which have one length.
type yyStacks struct {
	values []yySymType // the parser's own, until they have to grow

	// A slice of shallow is never stored, or this would have to live on the heap.
	shallow [yyInitialStackSize]yyFrame
	deep    []yyFrame

	borrowed *yySpare // if yyWithPool
}

func (s *yyStacks) frames() []yyFrame {
	if s.deep != nil {
		return s.deep
	}
	return s.shallow[:]
}

// makeRoom makes sure of an entry at an index, which is at most one past the end.
// The stack doubles just when goyacc's does, since an action that keeps a pointer into it can tell.
func (s *yyStacks) makeRoom(index int) {
	if index < len(s.values) {
		return
	}
	size := 2 * len(s.values)
	if size > yyMaxDepth && index <= yyMaxDepth {
		size = yyMaxDepth + 1 // so that drive sees the entry that is one too many
	}
	if yyWithPool && yyNoEscape {
		s.borrow()
	}
	if size > cap(s.deep) {
		s.moveTo(make([]yySymType, size), make([]yyFrame, size))
	}
	s.values, s.deep = s.values[:size], s.deep[:size]
}

// moveTo copies the stacks to others that have the capacity.
func (s *yyStacks) moveTo(values []yySymType, frames []yyFrame) {
	s.deep = append(frames[:0], s.frames()...)
	s.values = append(values[:0], s.values...)
}
