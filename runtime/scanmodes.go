package runtime // if yyWithModes

// yyModeStack holds the lexer's mode, which is an index into yyModeNames, and
// those that %pop goes back to.
type yyModeStack struct {
	yyMode    int
	yyPushes  []yyPush
	yyShallow [8]yyPush // the memory of yyPushes, as long as it will do
}

// A yyPush is the mode that a %push left, and the offset of its token.
type yyPush struct{ mode, offset int }

func (s *yyScanner) yyEnter(mode int) {
	if s.yyPushes == nil {
		s.yyPushes = s.yyShallow[:0]
	}
	s.yyPushes, s.yyMode = append(s.yyPushes, yyPush{s.yyMode, s.yyStart}), mode
}

// Push does what %push(mode) does.
func (s *yyScanner) Push(mode string) {
	for i, name := range yyModeNames {
		if name == mode {
			s.yyEnter(i)
			return
		}
	}
	s.Error("the lexer has no mode " + mode)
}

// Pop does what %pop does, which is nothing if no mode has been pushed.
func (s *yyScanner) Pop() {
	if last := len(s.yyPushes) - 1; last >= 0 {
		s.yyMode, s.yyPushes = s.yyPushes[last].mode, s.yyPushes[:last]
	}
}

// yyCheckModes reports the end of the text inside a mode, where that was entered.
// An open bracket that only pushed the first mode is the parser's to report.
func (s *yyScanner) yyCheckModes() {
	for len(s.yyPushes) > 0 {
		if s.yyMode != 0 && !s.yyCutShort {
			s.yyCutShort = true
			s.yyReport(yyOfEnd, s.yyPushes[len(s.yyPushes)-1].offset, "unexpected end of input in the "+yyModeNames[s.yyMode]+" that begins here", nil)
		}
		s.Pop()
	}
}
