package runtime

import __yysync__ "sync"

// yySpareStacks holds grown stacks between parses, wiped of their values. They
// are kept here and not in the parser, which users copy and reset by assignment.
var yySpareStacks __yysync__.Pool

// borrow takes spare stacks, unless s has some.
func (s *yyStacks) borrow() {
	if s.box != nil {
		return
	}
	box, ok := yySpareStacks.Get().(*yyStacks)
	if !ok {
		box = &yyStacks{}
	}
	s.values, s.frames, s.box = box.values, box.frames, box
}

// giveBack makes the stacks spare, if any were borrowed.
func (s *yyStacks) giveBack() {
	if s.box == nil {
		return
	}
	values := s.values
	for i := range values {
		values[i] = yySymType{}
	}
	s.box.values, s.box.frames = values[:0], s.frames[:0]
	yySpareStacks.Put(s.box)
}
