package runtime // if yyWithPool

import __yysync__ "sync"

// yySpare is a pair of grown stacks between two parses, wiped of their values.
type yySpare struct {
	values []yySymType
	frames []yyFrame
}

// yySpares is no part of a parser, because users copy those and reset them by
// assignment.
var yySpares __yysync__.Pool

// borrow moves to spare stacks, if there are some and s has none yet.
func (s *yyStacks) borrow() {
	if s.borrowed != nil {
		return
	}
	if spare, ok := yySpares.Get().(*yySpare); ok {
		s.moveTo(spare.values, spare.frames)
		s.borrowed = spare
	} else {
		s.borrowed = &yySpare{}
	}
}

// giveBack makes the stacks spare, if they have grown.
func (s *yyStacks) giveBack() {
	if s.borrowed == nil {
		return
	}
	values := s.values
	for i := range values {
		values[i] = yySymType{}
	}
	s.borrowed.values, s.borrowed.frames = values, s.deep
	yySpares.Put(s.borrowed)
}
