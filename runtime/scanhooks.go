package runtime // if yyWithHooks

// yyHooks holds what the lexer's actions need for more than patterns can do.
type yyHooks struct {
	yyPrevious  int
	yyEmitted   []int
	yyDelivered int // of those
	yyFirstFew  [8]int
	yyEnded     bool // %eof has run
}

// Previous returns the code of the token before this match, or 0 if there is none.
func (s *yyScanner) Previous() int { return s.yyPrevious }

// Emit makes a token that comes before that of this match, and has its location.
func (s *yyScanner) Emit(code int) {
	if s.yyEmitted == nil {
		s.yyEmitted = s.yyFirstFew[:0]
	}
	s.yyEmitted = append(s.yyEmitted, code)
}

func (s *yyScanner) yyDeliver() (code int) {
	code = s.yyEmitted[s.yyDelivered]
	if s.yyDelivered++; s.yyDelivered == len(s.yyEmitted) {
		s.yyEmitted, s.yyDelivered = s.yyEmitted[:0], 0
	}
	return code
}

// Rest returns the text after this match.
func (s *yyScanner) Rest() string { return s.yyText[s.yyOffset:] }

// Advance makes this match longer by n bytes, or shorter if n is negative. It
// keeps the first byte, so that the lexer always gets on.
func (s *yyScanner) Advance(n int) {
	if n < 0 {
		s.yyVisited = nil // if yyWithMemo
	}
	if s.yyOffset += n; s.yyOffset <= s.yyStart {
		s.yyOffset = s.yyStart + 1
	}
	if s.yyOffset > len(s.yyText) {
		s.yyOffset = len(s.yyText)
	}
}
