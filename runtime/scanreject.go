package runtime // if yyWithScanner

import __yyfmt__ "fmt"

// yyReject reports text that no rule matches, and returns where to go on. The automaton is stuck at an offset in a state.
func (s *yyScanner) yyReject(state, stuck int) int {
	first, size := s.yyCharacterAt(s.yyStart)
	if yyLexStates[state].within == 0 && stuck <= s.yyStart+size {
		if first != "'\uFFFD'" || size > 1 { // or else it has been reported as invalid
			s.yyReport(yyOfText, s.yyStart, "unexpected character "+first, nil)
		}
		return s.yyStart + size
	}
	message := s.yyWordStuck(state, stuck)
	s.yyCutShort = !s.yyHas(stuck)
	s.yyReport(yyOfText, s.yyStart, message, nil)
	return stuck
}

// yyWordStuck returns the message for a token that has begun and does not go on.
func (s *yyScanner) yyWordStuck(state, stuck int) string {
	token := int(yyLexStates[state].within)
	if token == 0 {
		return __yyfmt__.Sprintf("unexpected text %.20q", s.yySlice(s.yyStart, stuck))
	}
	next := "end of input"
	if s.yyHas(stuck) {
		next, _ = s.yyCharacterAt(stuck)
	}
	return "incomplete " + yyTokname(token) + ": unexpected " + next
}

// yyCharacterAt returns the character at an offset, in quotes.
func (s *yyScanner) yyCharacterAt(offset int) (quoted string, size int) {
	if yyWithBytes {
		for last := offset; yyWholeCharacters(s.yySlice(offset, last+1)) == "" && s.yyHas(last+1); {
			last++
		}
	}
	r, size := s.yyDecode(offset)
	if yyWithBytes && size == 1 && r >= 0x80 {
		return __yyfmt__.Sprintf(`'\x%02x'`, s.yyText[offset-s.yyBase]), size
	}
	return __yyfmt__.Sprintf("%q", r), size
}

// yyRejectUTF16 reports a text in UTF-16, in which nearly each byte would be an error, and stops the lexer.
// Such a text begins with its own byte-order mark or, if it is mostly ASCII, has a zero in every other byte.
func (s *yyScanner) yyRejectUTF16() bool {
	if s.yyBase > 0 || !s.yyHas(1) {
		return false
	}
	head := s.yyText[:2]
	isUTF16 := head == "\xff\xfe" || head == "\xfe\xff"
	if yyWithBytes {
		isUTF16 = isUTF16 && yyMove(int(yyLexStarts[1]), int(yyByteClasses[head[0]])) == yyNone
	} else if (head[0] == 0) != (head[1] == 0) && yyMove(int(yyLexStarts[0]), int(yyByteClasses[0])) == yyNone && s.yyHas(3) {
		isUTF16 = (head[0] == 0) == (s.yyText[2] == 0) && (head[1] == 0) == (s.yyText[3] == 0)
	}
	if isUTF16 {
		s.yyReport(yyOfAction, 0, "the text is in UTF-16; convert it to UTF-8", yyErrInvalidUTF8)
		s.yyStopped, s.yyWindow = true, ""
	}
	return isUTF16
}

// yyFollowsRejection reports whether only white space lies between text that no rule matches and an offset.
func (s *yyScanner) yyFollowsRejection(offset int) bool { // if yyWithHelp
	if s.yyRejectedTo == 0 || offset < s.yyRejectedTo || offset-s.yyRejectedTo > yyLongLine {
		return false
	}
	for _, r := range s.yySlice(s.yyRejectedTo, offset) {
		if r > ' ' {
			return false
		}
	}
	return true
}
