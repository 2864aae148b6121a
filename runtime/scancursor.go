package runtime // if yyWithCursor

import (
	__yystrings__ "strings"
	__yyunicode__ "unicode"
)

// For completion the text ends at the cursor, and the lexer ends before the word that stands there.

type yyCursor struct {
	yyCompletes bool
	yyWordStart int  // of the letters and digits at the end of the text
	yyCursorAt  int  // where the lexer has ended
	yyCursorIn  int  // and in which mode
	yyIsInText  bool // the cursor is in a comment, a string or the like
}

// yyCompleteAt returns what may come at an offset in a text that begins with a start state's symbol.
func yyCompleteAt(s *yyScanner, state, offset int) yyCompletion {
	if offset > len(s.yyText) {
		offset = len(s.yyText)
	} else if offset < s.yyFirst {
		offset = s.yyFirst
	}
	if yyWithCharacters {
		offset = len(yyWholeCharacters(s.yyText[:offset]))
	}
	if s.yySetText(s.yyText[:offset]); offset > s.yyFirst {
		s.yyWindow = yyWholeCharacters(s.yyText[:offset-1]) // so that yyExamine sees the last match
	}
	isWordPart := func(r int32) bool { return r == '_' || __yyunicode__.IsLetter(r) || __yyunicode__.IsDigit(r) }
	s.yyCompletes, s.yyCursorAt, s.yyWordStart = true, offset, len(__yystrings__.TrimRightFunc(s.yyText, isWordPart))
	s.yyEnded = true // if yyWithHooks

	candidates := yyCandidatesAtEnd(s, state)
	if s.yyIsInText || s.yyStopped {
		return yyCompletion{Start: offset}
	}
	if candidates == nil && s.yyCursorAt == offset {
		s.yyCursorAt = s.yyWordStart // the lexer may not have got that far
	}
	c := yyCompletionOf(candidates, s.yyText[s.yyCursorAt:], s.yyCursorIn, s)
	c.Start = s.yyCursorAt
	return c
}

// yyMeetsCursor reports whether the lexer is to end before a match, whose token would end at an offset.
func (s *yyScanner) yyMeetsCursor(look *yyLook, end int) bool {
	if !s.yyCompletes {
		return false
	}
	isLast, hasWord := look.stuck == len(s.yyText), s.yyWordStart < len(s.yyText)
	isWhole := look.rule != yyNone && end == len(s.yyText)
	switch {
	case isLast && s.yyEndsInText(look, isWhole):
		s.yyIsInText = true
	case isWhole && hasWord && yyLexRules[look.rule].token == 0 && !yyLexRules[look.rule].steers:
		s.yyIsInText = true
	case isWhole && hasWord, isLast && look.rule == yyNone, s.yyStart >= s.yyWordStart && (isLast || look.rule == yyNone),
		isLast && hasWord && yyBeginsSpelling(s.yyText[s.yyStart:]):
		s.yyCursorAt = s.yyStart
	default:
		return false
	}
	return true
}

// yyEndsInText reports whether a look that has come to the cursor is inside a comment or a string.
// Where that depends on whether the parser could take the string, yyAnswer decides.
func (s *yyScanner) yyEndsInText(look *yyLook, isWhole bool) bool {
	switch row := &yyLexStates[look.state]; {
	case !row.inText || look.rule == yyNone:
		return row.inText
	case isWhole: // as in a comment to the end of the line, but not after a sign that might also begin a string
		return row.accept == yyNone || yyLexStates[yyMove(look.state, int(yyByteClasses[' ']))].accept == row.accept
	}
	return s.yyMayGoOn(yyOpenMatch{start: s.yyStart, state: look.state}, func(int) bool { return false })
}

func yyBeginsSpelling(text string) bool {
	for _, s := range yySpellings {
		if yyBeginsWith(s.text, text, s.caseless) {
			return true
		}
	}
	return false
}

// yyNoteCursor is told that the lexer has ended.
func (s *yyScanner) yyNoteCursor() {
	if s.yyCompletes {
		s.yyCompletes = false
		s.yyCursorIn = s.yyMode // if yyWithModes
		s.yyIsInText = s.yyIsInText || yyLexStates[s.yyStartState(s.yyCursorAt)].isBody
	}
}
