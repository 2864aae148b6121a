package runtime // if yyWithScanner

import __yystrings__ "strings"

// yyScanner is the lexer that the grammar's %lexer describes. The generator writes
// its method yyNext, which returns the code and the number of the next token.
//
// The fields have the prefix so that they hide none of those in %state.
type yyScanner struct {
	yyPage                // the text, or as much of it as is at hand
	yyStart, yyOffset int // of the last match
	yyFirst           int // where the first match begins, which is after any byte-order mark

	// yyWindow is what yyNext reads by itself. Where that ends it calls yyExamine,
	// which sees all of the text.
	yyWindow string

	yyErrors   yyErrorList
	yyChecked  int  // invalid UTF-8 has been reported up to here
	yyCutShort bool // it has been reported that the text ends too soon
	yyStopped  bool // and that it is not UTF-8 at all

	yyAsks bool // the lexer has a question for the parser; see yyMachine.answer
	yyEndings

	yyMended     string // if yyWithMending
	yyUnmendable int    // if yyWithMending
	yyRejectedTo int    // if yyWithHelp

	// While the parser works through tokens that it has read ahead, the last token is this one.
	yyShownStart, yyShownEnd int  // if yyWithQueue
	yyIsAhead                bool // if yyWithQueue

	yyValues           // if yyWithTokenValues
	yyModeStack        // if yyWithModes
	yyMemo             // if yyWithMemo
	yyHooks            // if yyWithHooks
	yyTails            // if yyWithLookahead
	yyContext          // if yyWithContextual
	yyStream           // if yyWithReader
	yyCursor           // if yyWithCursor
	yyComments         // if yyWithTreeSource
	yyName      string // if yyWithPublic
	yyScannerState
}

// yyNewLexer returns a lexer for a text. It is a *yyScanner.
func yyNewLexer(text string) yyLexer { return yyNewScanner(text) }

// yyNewScanner is yyNewLexer for those who want the errors afterwards, or to wrap the lexer.
func yyNewScanner(text string) *yyScanner {
	s := &yyScanner{}
	s.yySetText(text)
	s.yySkipMark()
	s.yyOwnParams() // if yyWithSharedParams
	return s
}

func (s *yyScanner) yySetText(text string) {
	s.yyText, s.yyWindow = text, text
	if yyWithCharacters {
		s.yyWindow = yyWholeCharacters(text)
	}
}

func (s *yyScanner) yySkipMark() {
	if yySkipsMark && __yystrings__.HasPrefix(s.yyText, "\uFEFF") {
		s.yyFirst = len("\uFEFF")
		s.yyStart, s.yyOffset, s.yyLineStart = s.yyFirst, s.yyFirst, s.yyFirst
	}
}

// yyEnd returns where the text ends, as far as it has been read.
func (s *yyScanner) yyEnd() int { return s.yyBase + len(s.yyText) }

// yyHas reports whether the text has a byte at an offset, which it may have to read.
func (s *yyScanner) yyHas(offset int) bool {
	if yyWithReader && offset >= s.yyEnd() {
		s.yyReadTo(offset)
	}
	return offset < s.yyEnd()
}

func (s *yyScanner) yySlice(start, end int) string {
	if yyWithReader && start < s.yyBase {
		return s.yyGather(start, end)
	}
	return s.yyText[start-s.yyBase : end-s.yyBase]
}

func (s *yyScanner) yyBeginsLine(offset int) bool { // if yyWithAnchors
	return offset == s.yyFirst || s.yyText[offset-1-s.yyBase] == '\n'
}

// Lex returns the code of the next token, or 0 at the end of the text.
func (s *yyScanner) Lex(lval *yySymType) int {
	s.yyIsAhead = false // if yyWithQueue
	code, _ := s.yyNext(lval)
	return code
}

// Text returns the text of the last token.
func (s *yyScanner) Text() string {
	return s.yySlice(s.yyLastToken())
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
type yyScannerHolder interface{ yyHeld() *yyScanner }

func (s *yyScanner) yyHeld() *yyScanner { return s }

// yyScannerOf returns the scanner that a lexer is or embeds, or nil.
func yyScannerOf(lexer yyLexer) *yyScanner {
	if holder, ok := lexer.(yyScannerHolder); ok {
		return holder.yyHeld()
	}
	return nil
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
