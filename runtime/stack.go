package runtime

const yyInitialStackSize = 16

// yyFrame is an entry on the stack of states. It repeats a field of the state's
// row, which saves each reduction from waiting for one more load.
type yyFrame struct {
	state yyStateNumber
	gotos yyGotoOffset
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

// makeRoom makes sure of an entry above top, unless that would be too deep.
func (s *yyStacks) makeRoom(top int) bool {
	if top+1 < len(s.values) {
		return true
	}
	if top >= yyMaxDepth {
		return false
	}
	// The length stays close to what is in use, since all of it has to be wiped.
	size := len(s.values) + len(s.values)/2
	if size > yyMaxDepth {
		size = yyMaxDepth + 1
	}
	if yyWithPool {
		s.borrow()
	}
	if size > cap(s.deep) {
		s.moveTo(make([]yySymType, 2*len(s.values)), make([]yyFrame, 2*len(s.values)))
	}
	s.values, s.deep = s.values[:size], s.deep[:size]
	return true
}

// moveTo copies the stacks to others that have the capacity.
func (s *yyStacks) moveTo(values []yySymType, frames []yyFrame) {
	s.deep = append(frames[:0], s.frames()...)
	s.values = append(values[:0], s.values...)
}
