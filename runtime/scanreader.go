package runtime // if yyWithReader

import (
	__yyfmt__ "fmt"
	__yyio__ "io"
	__yysort__ "sort"
	__yystrings__ "strings"
)

// yyMaxTokenSize is the most bytes that the lexer holds of a reader's text to find one match.
var yyMaxTokenSize = 16 << 20

const (
	yyPageSize = 64 << 10
	yyHistory  = 1 << 20 // so many bytes before the last token stay, for the places of errors
)

// yyStream fills pages from a reader. A page is only ever appended to, so that
// any text cut from it stays valid. When it is full, what is still being
// matched is copied to the start of the next.
type yyStream struct {
	yyReader    __yyio__.Reader // nil for a string
	yyFailure   error           // what it has returned, which is io.EOF at its end
	yyIsAllRead bool
	yyFilling   *__yystrings__.Builder
	yyChunk     []byte

	yyPages    []yyPage // the earlier ones that are kept, in order
	yyNextDrop int      // the offset at which to think of dropping some
	yyAskedAt  int      // since the parser has last been asked for its stack, it has had no token from this offset on
	yyQuoting  []*yyError
}

func yyScannerFor(reader __yyio__.Reader) *yyScanner {
	s := yyNewScanner("")
	s.yyReader, s.yyFilling, s.yyNextDrop = reader, &__yystrings__.Builder{}, 2*yyHistory
	return s
}

// A yyAbort is the panic that ends a parse whose text cannot be had. If the parser saw
// the end of the input instead, its actions would run on a text that is cut short.
type yyAbort struct{ scanner *yyScanner }

func (s *yyScanner) yyAbort(offset int, err error) {
	s.yyReport(yyOfAction, offset, err.Error(), err)
	panic(yyAbort{s})
}

// yyCatch must be deferred.
func (s *yyScanner) yyCatch(err *error) {
	if s.yyFailure == nil || s.yyIsAllRead {
		return // any panic is an action's, and goes on undisturbed
	}
	if thrown := recover(); thrown != nil && thrown != (yyAbort{s}) {
		panic(thrown)
	} else if thrown != nil {
		*err = s.Err()
	}
}

// yyReadTo reads until the text has a byte at an offset, or ends.
func (s *yyScanner) yyReadTo(offset int) {
	for s.yyReader != nil && offset >= s.yyEnd() && !s.yyIsAllRead {
		switch {
		case s.yyFailure != nil:
			s.yyAbort(s.yyEnd(), s.yyFailure)
		case s.yyRoom() <= 0:
			s.yyFailure = __yyfmt__.Errorf("the token that begins here is longer than the limit of %d bytes", yyMaxTokenSize)
			s.yyAbort(s.yyStart, s.yyFailure)
		}
		s.yyRead()
	}
}

// yyReadAll reads as much as the limit allows.
func (s *yyScanner) yyReadAll() {
	for s.yyReader != nil && s.yyFailure == nil && s.yyRoom() > 0 {
		s.yyRead()
	}
	if s.yyFailure != nil {
		s.yyReadTo(s.yyEnd())
	}
}

// Until returns the text after this match up to a delimiter, and reports whether there is one.
// Unlike Rest, it reads no further than that.
func (s *yyScanner) Until(delimiter string) (text string, found bool) {
	_, end := s.yyLastToken()
	for from := end; ; {
		if i := __yystrings__.Index(s.yySlice(from, s.yyEnd()), delimiter); i >= 0 {
			return s.yySlice(end, from+i), true
		}
		if searched := s.yyEnd() - len(delimiter); searched > from {
			from = searched
		}
		if !s.yyHas(s.yyEnd()) {
			return s.yySlice(end, s.yyEnd()), false
		}
	}
}

// yyRoom returns how much more may be read for this match. The limit thus
// falls on the same tokens, however the reader cuts the text.
func (s *yyScanner) yyRoom() int {
	room := yyMaxTokenSize - (s.yyBase + s.yyFilling.Len() - s.yyStart)
	if room < yyPageSize { // more is never read at once, and might overflow
		room++
	}
	return room
}

// yyRead calls the reader until it gives something.
func (s *yyScanner) yyRead() {
	if s.yyFilling.Len() == s.yyFilling.Cap() {
		s.yyTurnPage()
	}
	size := s.yyFilling.Cap() - s.yyFilling.Len()
	if size > yyPageSize {
		size = yyPageSize
	}
	if room := s.yyRoom(); size > room {
		size = room
	}
	if size > len(s.yyChunk) {
		s.yyChunk = make([]byte, size)
	}
	n := 0
	for tries := 0; n == 0 && s.yyFailure == nil; tries++ {
		if n, s.yyFailure = s.yyReader.Read(s.yyChunk[:size]); tries == 100 && n == 0 && s.yyFailure == nil {
			s.yyFailure = __yyio__.ErrNoProgress
		}
	}
	s.yyFilling.Write(s.yyChunk[:n])
	text, isFirst := s.yyFilling.String(), s.yyEnd() == 0
	if s.yyIsAllRead = s.yyFailure == __yyio__.EOF; !s.yyIsAllRead {
		if yyWithCharacters {
			text = yyWholeCharacters(text)
		} else if isFirst && yySkipsMark && len(text) < 3 && __yystrings__.HasPrefix("\uFEFF", text) {
			text = ""
		}
	}
	if s.yySetText(text); isFirst {
		s.yySkipMark()
	}
}

func (s *yyScanner) yyTurnPage() {
	// The byte before the match shows whether a line begins there.
	text, cut := s.yyFilling.String(), 0
	if s.yyStart > s.yyBase+2*yyLongLine {
		cut = yyCharacterStart(text, s.yyStart-s.yyBase-1)
	}
	size := 2 * len(text)
	if size > yyPageSize {
		size = yyPageSize
	}
	s.yyFilling = &__yystrings__.Builder{}
	s.yyFilling.Grow(size + 2*(len(text)-cut) + 4*yyLongLine)
	s.yyFilling.WriteString(text[cut:])
	if cut > 0 {
		old := s.yyPage
		s.yyPage = yyPage{yyBase: old.yyBase + cut, yyLineStart: old.yyLineStart, yyLinesBefore: old.yyLinesBefore + __yystrings__.Count(text[:cut], "\n")}
		start := __yystrings__.LastIndexByte(text[:cut], '\n') + 1
		if start > 0 {
			s.yyLineStart = old.yyBase + start
		} else if s.yyLineHead = old.yyLineHead; old.yyBase == 0 {
			start = s.yyFirst
		}
		s.yyLineHead = s.yyLineHead.plus(text[start:cut], cut)
		s.yyText, s.yyPages = old.yyText[cut:], append(s.yyPages, old)
		if !s.yyAsks && s.yyBase >= s.yyNextDrop {
			s.yyAsks, s.yyAskedAt = true, s.yyStart
		} else if s.yyAsks && s.yyBase >= s.yyNextDrop && s.yyAskedAt > 0 {
			s.yyDropPages(nil, s.yyAskedAt+yyLongLine) // all since has been skipped
		}
		s.yyNotes = nil // if yyWithMemo
	}
	s.yySetText(s.yyFilling.String()[:len(s.yyText)])
}

// yyPageIndex returns that in yyPages of the page that has an offset, or -1.
func (s *yyScanner) yyPageIndex(offset int) int {
	i := __yysort__.Search(len(s.yyPages), func(i int) bool { return s.yyPages[i].yyBase > offset }) - 1
	if i < 0 || offset >= s.yyPages[i].yyBase+len(s.yyPages[i].yyText) {
		return -1
	}
	return i
}

// yyGather is yySlice for text in earlier pages. It stops at any that has been dropped.
func (s *yyScanner) yyGather(start, end int) string {
	var pieces []string
	for p := s.yyPageOf(start); p != nil && start < end; p = s.yyPageOf(start) {
		piece := p.yyText[start-p.yyBase:]
		if len(piece) >= end-start && pieces == nil {
			return piece[:end-start]
		} else if len(piece) > end-start {
			piece = piece[:end-start]
		}
		pieces, start = append(pieces, piece), start+len(piece)
	}
	return __yystrings__.Join(pieces, "")
}

// yyDropUnneeded is told of the parser's stack.
func (s *yyScanner) yyDropUnneeded(stack []yySymType) {
	if s.yyReader != nil && s.yyAskedAt > 0 {
		s.yyDropPages(stack, -1)
		s.yyNextDrop, s.yyAskedAt = s.yyBase+yyHistory+16*len(stack), 0
	}
}

// yyDropPages lets go of the old pages after an offset, but for those in which a symbol on the stack or an open mode begins or ends.
func (s *yyScanner) yyDropPages(stack []yySymType, after int) {
	s.yyContinueQuotes()
	if yyWithTree && len(s.yyPages) > 0 {
		return // a token may be cut from any of them
	}
	isNeeded := make([]bool, len(s.yyPages)+1) // by index plus 1
	need := func(offset int) {
		isNeeded[s.yyPageIndex(offset-yyLongLine-1)+1], isNeeded[s.yyPageIndex(offset)+1], isNeeded[s.yyPageIndex(offset+yyLongLine)+1] = true, true, true
	}
	need(s.yyStart)
	if yyWithLocations {
		for i := range stack {
			need(stack[i].yyloc.Start)
			need(stack[i].yyloc.End)
		}
	}
	if yyWithModes {
		for _, push := range s.yyPushes {
			need(push.offset)
		}
	}
	var kept []yyPage
	for i, p := range s.yyPages {
		if isNeeded[i+1] || p.yyBase <= after || p.yyBase+len(p.yyText) > s.yyStart-yyHistory {
			kept = append(kept, p)
		}
	}
	s.yyPages = kept
}

// yyBeginQuote gives an error as much of its line as has been read. To wait for the rest would block a shell.
func (s *yyScanner) yyBeginQuote(e *yyError) {
	if e.source = nil; !s.yyQuote(e) && s.yyReader != nil {
		e.source, s.yyQuoting = s, append(s.yyQuoting, e)
	}
}

func (s *yyScanner) yyContinueQuotes() {
	waiting := s.yyQuoting
	s.yyQuoting = nil
	for _, e := range waiting {
		s.yyBeginQuote(e)
	}
}

func (s *yyScanner) yyFinishQuote(e *yyError) {
	for !s.yyQuote(e) && s.yyFailure == nil && s.yyRoom() > 0 {
		s.yyRead()
	}
}
