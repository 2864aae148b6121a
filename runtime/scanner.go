package runtime // if yyWithScanner

import (
	__yysort__ "sort"
	__yystrings__ "strings"
	__yyutf8__ "unicode/utf8"
)

// yyScanner is the lexer that the grammar's %lexer describes. The generator writes
// its method yyNext, which returns the code and the number of the next token.
//
// The fields have the prefix so that they hide none of those in %state.
type yyScanner struct {
	yyText            string
	yyStart, yyOffset int // of the last match

	yyErrors   yyErrorList
	yyChecked  int  // invalid UTF-8 has been reported up to here
	yyCutShort bool // it has been reported that the text ends too soon

	yyLineStarts []int // once a line has been asked for
	yyLine       int   // the index there of the last one

	// While the parser works through tokens that it has read ahead, the last token is this one.
	yyShownStart, yyShownEnd int  // if yyWithQueue
	yyIsAhead                bool // if yyWithQueue

	yyValues    // if yyWithTokenValues
	yyModeStack // if yyWithModes
	yyMemo      // if yyWithMemo
	yyHooks     // if yyWithHooks
	yyScannerState
}

// yyNewLexer returns a lexer for a text. It is a *yyScanner.
func yyNewLexer(text string) yyLexer { return yyNewScanner(text) }

// yyNewScanner is yyNewLexer for those who want the errors afterwards, or to wrap the lexer.
func yyNewScanner(text string) *yyScanner {
	start := len(text) - len(__yystrings__.TrimPrefix(text, "\uFEFF"))
	s := &yyScanner{yyText: text, yyStart: start, yyOffset: start}
	s.yyOwnParams() // if yyWithSharedParams
	return s
}

// Lex returns the code of the next token, or 0 at the end of the text.
func (s *yyScanner) Lex(lval *yySymType) int {
	s.yyIsAhead = false // if yyWithQueue
	code, _ := s.yyNext(lval)
	return code
}

// Text returns the text of the last token.
func (s *yyScanner) Text() string {
	start, end := s.yyLastToken()
	return s.yyText[start:end]
}

// Offset returns where the last token begins, in bytes from the start of the text.
func (s *yyScanner) Offset() int {
	start, _ := s.yyLastToken()
	return start
}

func (s *yyScanner) yyLastToken() (start, end int) {
	if yyWithQueue && s.yyIsAhead {
		return s.yyShownStart, s.yyShownEnd
	}
	return s.yyStart, s.yyOffset
}

// A yyScannerHolder is a yyScanner, or a lexer that embeds one.
type yyScannerHolder interface { // if yyWithQueue
	yyLastToken() (start, end int)
	yyShow(start, end int, isAhead bool)
}

func (s *yyScanner) yyShow(start, end int, isAhead bool) { // if yyWithQueue
	s.yyShownStart, s.yyShownEnd, s.yyIsAhead = start, end, isAhead
}

// Position returns the line and the column of an offset. Both count from 1, and
// the column counts bytes.
func (s *yyScanner) Position(offset int) (line, column int) {
	if s.yyLineStarts == nil {
		s.yyFindLines()
	}
	starts := s.yyLineStarts
	if offset < starts[0] {
		return 1, 1
	}
	if offset < starts[s.yyLine] || s.yyLine+1 < len(starts) && offset >= starts[s.yyLine+1] {
		s.yyLine = __yysort__.SearchInts(starts, offset+1) - 1
	}
	return s.yyLine + 1, offset - starts[s.yyLine] + 1
}

func (s *yyScanner) yyFindLines() {
	rest := __yystrings__.TrimPrefix(s.yyText, "\uFEFF")
	s.yyLineStarts = make([]int, 0, __yystrings__.Count(rest, "\n")+1)
	for end := 0; end >= 0; rest = rest[end+1:] {
		s.yyLineStarts = append(s.yyLineStarts, len(s.yyText)-len(rest))
		end = __yystrings__.IndexByte(rest, '\n')
	}
}

func (s *yyScanner) yyLocate(at *yyLocation, start, end int) { // if yyWithLines
	at.Start, at.End = start, end
	at.FirstLine, at.FirstColumn = s.Position(start)
	at.LastLine, at.LastColumn = s.Position(end)
}

// yyDecode returns the character at an offset. A byte that is not UTF-8 is an error,
// and then counts as U+FFFD, as it does to regexp.
func (s *yyScanner) yyDecode(offset int) (r int32, size int) {
	r, size = __yyutf8__.DecodeRuneInString(s.yyText[offset:])
	if size == 1 && r == __yyutf8__.RuneError && offset >= s.yyChecked {
		s.yyChecked = offset + 1
		s.yyReport(offset, "invalid UTF-8", nil)
	}
	return r, size
}

// yyClassAt returns the class of a character outside ASCII. Characters that no
// pattern tells apart form a class. yyRunStarts holds the first of each run of
// them, and yyRunClasses the class.
func (s *yyScanner) yyClassAt(offset int) (class, size int) { // if yyWithClasses
	r, size := s.yyDecode(offset)
	low, high := 0, len(yyRunStarts)
	for high-low > 1 {
		if middle := (low + high) / 2; int32(yyRunStarts[middle]) <= r {
			low = middle
		} else {
			high = middle
		}
	}
	return int(yyRunClasses[low]), size
}

// A yyKeyword is an entry in the hash table of the spellings that a pattern matches too.
type yyKeyword struct { // if yyWithKeywords
	text        string
	code, token int32
	block       int32 // the code in yyNext that gives it its value
	caseless    bool
}

// yySetIfString gives a token its text as its value, if that points to a string. The type may be an alias that gaur cannot see.
func yySetIfString(value interface{}, text string) { // if yyWithUnseenTypes
	if s, ok := value.(*string); ok {
		*s = text
	}
}
