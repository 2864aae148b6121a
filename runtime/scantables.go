package runtime // if yyWithScanner

import __yyutf8__ "unicode/utf8"

// The lexer's automaton is there twice. As code, in yyNext, it reads nearly all tokens. As
// tables it serves yyExamine, for all that is unusual.
//
// Characters that no pattern tells apart form a class. yyByteClasses holds that of each
// byte that is a character. For the others yyRunStarts holds the first of each run of
// one class, and yyRunClasses the class.
//
// yyLexMoves holds the moves of all states, interleaved. That of a state on a class is at
// moves+class, if the low bits there are the class plus 1. The high bits are the next state.
// yyLexStarts holds two states for each mode: where a match begins, and one at the start of a line.

const yyNone = -1 // no state, or no rule

type yyLexState struct {
	moves  int32 // 0 if there are none
	accept int32 // the rule that wins here, or yyNone
	within int32 // the one token with a pattern that the text so far can become, or 0
	isWide bool  // it moves on some character outside ASCII

	// A body is a state in which nearly any character is as good as a space, as between the
	// quotes of a string. inText marks those, and the states after them that do not accept.
	isBody, inText bool

	// tentative holds the rules that beat accept if their conditions hold, the best first.
	tentative []int32 // if yyWithConditions

	// headEnds holds the rules whose trailing context may begin here.
	headEnds []int32 // if yyWithLookahead

	// needs holds the contextual tokens that may yet match. With needsOne, nothing else may.
	needs    []int32 // if yyWithContextual
	needsOne bool    // if yyWithContextual
}

type yyLexRule struct {
	token    int32 // 0 if it skips
	steers   bool  // its action may make other tokens
	canMend  bool
	keywords []yyKeyword // if yyWithKeywords

	isContextual bool // if yyWithContextual

	// These are states, or 0. The first has a move on each class that must not follow
	// the match. The second reads the trailing context backwards.
	forbidden, backwards int32 // if yyWithLookahead
	endsLine             bool  // if yyWithLookahead
}

func yyMove(state, class int) int {
	if entry := yyLexMoves[int(yyLexStates[state].moves)+class]; int(entry&(1<<yyClassBits-1)) == class+1 {
		return int(entry >> yyClassBits)
	}
	return yyNone
}

// yyStep returns the state after the character at an offset, or yyNone, and the size of that character.
func (s *yyScanner) yyStep(state, offset int) (next, size int) {
	if yyWithCharacters && s.yyText[offset-s.yyBase] >= __yyutf8__.RuneSelf {
		if !yyLexStates[state].isWide {
			return yyNone, 1
		}
		class, size := s.yyClassAt(offset)
		return yyMove(state, class), size
	}
	return yyMove(state, int(yyByteClasses[s.yyText[offset-s.yyBase]])), 1
}

// yyErrInvalidUTF8 is the Err of an error in the text's encoding.
var yyErrInvalidUTF8 error = yyEncodingError{}

type yyEncodingError struct{}

func (yyEncodingError) Error() string { return "invalid UTF-8" }

// yyDecode returns the character at an offset. A byte that is not UTF-8 is an error,
// and then counts as U+FFFD, as it does to regexp.
func (s *yyScanner) yyDecode(offset int) (r int32, size int) {
	r, size = __yyutf8__.DecodeRuneInString(s.yyText[offset-s.yyBase:])
	if yyWithCharacters && size == 1 && r == __yyutf8__.RuneError && offset >= s.yyChecked {
		s.yyChecked = offset + 1
		s.yyReport(yyOfText, offset, yyErrInvalidUTF8.Error(), yyErrInvalidUTF8)
	}
	return r, size
}

// yyClassAt returns the class of a character outside ASCII.
func (s *yyScanner) yyClassAt(offset int) (class, size int) { // if yyWithCharacters
	r, size := s.yyDecode(offset)
	return yyClassOf(r), size
}

func yyClassOf(r int32) int {
	if yyWithCharacters && int(r) >= len(yyByteClasses) {
		low, high := 0, len(yyRunStarts)
		for high-low > 1 {
			if middle := (low + high) / 2; yyRunStarts[middle] <= r {
				low = middle
			} else {
				high = middle
			}
		}
		return int(yyRunClasses[low])
	}
	return int(yyByteClasses[r])
}
