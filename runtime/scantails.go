package runtime // if yyWithLookahead

import (
	__yysort__ "sort"
	__yyutf8__ "unicode/utf8"
)

// The automaton reads a pattern such as a+(?=a*b) whole: the head, which is the token, and
// the tail. The head ends at the last offset up to which it matches, and from which the tail does.

type yyTails struct {
	yyHeads []int // the offsets up to which the head matches
}

// yyAcceptAtEnd reads the end of the text, which $ matches as if it were a character.
func (s *yyScanner) yyAcceptAtEnd(look *yyLook) { // if yyWithLineEnds
	if next := yyMove(look.state, yyEndClass); next != yyNone && s.yyAccept(look, next, look.stuck) {
		look.back = yyMove(look.back, yyEndClass)
	}
}

// yyHeadEnd returns where the head of a match ends, which has begun in a state.
func (s *yyScanner) yyHeadEnd(state int, look *yyLook) int {
	s.yyHeads = s.yyHeads[:0]
	for offset, size := s.yyStart, 0; offset < look.from; {
		state, size = s.yyStep(state, offset)
		offset += size
		for _, rule := range yyLexStates[state].headEnds {
			if int(rule) == look.rule {
				s.yyHeads = append(s.yyHeads, offset)
			}
		}
	}
	offset, back := look.from, look.back
	for ; !s.yySplits(back, offset); back, offset = s.yyStepBack(back, offset) {
		s.yyNoteBack(back, offset) // if yyWithMemo
	}
	if yyLexRules[look.rule].endsLine && offset < s.yyEnd() && s.yySlice(offset-1, offset+1) == "\r\n" && s.yySplits(s.yyStepBack(back, offset)) {
		return offset - 1
	}
	return offset
}

// yySplits reports whether the head can end at an offset, down to which the tail has led to a state.
func (s *yyScanner) yySplits(back, offset int) bool {
	if back == yyNone || yyLexStates[back].accept == yyNone {
		return false
	}
	i := __yysort__.SearchInts(s.yyHeads, offset)
	return i < len(s.yyHeads) && s.yyHeads[i] == offset
}

// yyStepBack reads the character before an offset.
func (s *yyScanner) yyStepBack(state, offset int) (next, earlier int) {
	text := s.yySlice(s.yyStart, offset)
	r, size := __yyutf8__.DecodeLastRuneInString(text)
	if yyWithBytes {
		r, size = int32(text[len(text)-1]), 1
	}
	return yyMove(state, yyClassOf(r)), offset - size
}
