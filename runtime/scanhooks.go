package runtime // if yyWithHooks

// yyHooks holds what the lexer's actions need for more than patterns can do.
type yyHooks struct {
	yyPrevious  int
	yyEmitted   []yyToken
	yyDelivered int  // of those
	yyEnded     bool // %eof has run
	yyAction    yyAction
	yyMatch     string // yytext, unless the action needs a variable of its own for that
	yyReadsName bool   // if yyWithNameValues
}

// A yyAction holds the variables of the action that is running, as far as it may need
// them kept up to date. Any of them may be nil.
type yyAction struct {
	lval  *yySymType
	text  *string // yytext
	value *string // $$, which starts as the text
}

// Previous returns the code of the token before this match, or 0 if there is none.
func (s *yyScanner) Previous() int { return s.yyPrevious }

// Emit makes a token that comes before that of this match, and has its location.
func (s *yyScanner) Emit(code int) {
	if yyWithTokenValues {
		s.yyEmitted = append(s.yyEmitted, s.yyValuedToken(code))
	} else {
		s.yyEmitted = append(s.yyEmitted, yyToken{code: code})
	}
}

// yyQueueMatch puts the token of a match, unless its code is 0, behind those that its action has emitted.
func (s *yyScanner) yyQueueMatch(code int, lval *yySymType) {
	if code != 0 {
		s.yyEmitted = append(s.yyEmitted, yyToken{code: code})
	}
	for i := range s.yyEmitted {
		t := &s.yyEmitted[i]
		if !t.hasValue {
			t.value, t.hasValue = *lval, true
		}
		t.value.yyloc = lval.yyloc // if yyWithLocations
	}
}

// yyDeliver returns the code of the next emitted token. One from outside the lexer has no value.
func (s *yyScanner) yyDeliver(lval *yySymType) int {
	t := &s.yyEmitted[s.yyDelivered]
	if t.hasValue {
		*lval, t.value = t.value, yyNoValue
	}
	if s.yyDelivered++; s.yyDelivered == len(s.yyEmitted) {
		s.yyEmitted, s.yyDelivered = s.yyEmitted[:0], 0
	}
	return t.code
}

// Rest returns the text after this match.
func (s *yyScanner) Rest() string {
	if yyWithReader {
		s.yyReadAll()
	}
	_, end := s.yyLastToken()
	return s.yySlice(end, s.yyEnd())
}

// Advance makes this match longer by n bytes, or shorter if n is negative. It
// keeps the first byte, so that the lexer always gets on.
func (s *yyScanner) Advance(n int) {
	old := s.yyOffset
	if yyWithReader && n > 0 {
		for n > s.yyEnd()-old && s.yyHas(s.yyEnd()) {
			continue
		}
	}
	end := s.yyEnd()
	if n < end-old {
		end = old + n
	}
	if end <= s.yyStart && s.yyStart < s.yyEnd() {
		end = s.yyStart + 1
	} else if end < s.yyStart {
		end = s.yyStart
	}
	s.yyOffset = end
	if yyWithNameValues && s.yyReadsName && n > 0 {
		return // what follows this keyword is another token's, so only Rest moves
	}

	a := &s.yyAction
	if yyWithTokenValues && a.lval != nil && a.value != nil {
		s.yyReading(a.lval)
		defer s.yyWatch(yyHomeOf(s.yyOwnCode)) // if yyWithLentValues
	}
	if a.text != nil {
		*a.text = s.yySlice(s.yyStart, end)
	}
	if a.value != nil && *a.value == s.yySlice(s.yyStart, old) {
		*a.value = s.yySlice(s.yyStart, end)
	}
	if yyWithLocations && a.lval != nil && a.lval.yyloc.End == old {
		a.lval.yyloc.End = end
		a.lval.yyloc.LastLine, a.lval.yyloc.LastColumn = s.Position(end) // if yyWithLines
	}
}
