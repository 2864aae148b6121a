package runtime // if yyWithMemo

// yyMemo keeps the time linear where the longest match has to look far past the end of
// a token. With the rules a and a*b, each a of "aaaa…" would look at all the others for
// a b. So after a long look the lexer notes, at every so many bytes, its state there and
// what it went on to find. A later look that comes there in the same state would find
// the same. This is after Reps, "Maximal-munch tokenization in linear time" (1998).
type yyMemo struct {
	yyHorizon int // how far the notes reach; before that, yyNext leaves any look that may be long to yyExamine
	yyNotes   map[yyLookPlace]yyLook

	// Of the look under way.
	yyPassed   []yyPassing
	yyUnpassed int // if yyWithLookahead
}

const (
	yyLongLook = 64 // the most bytes that are cheaper to read again than to note
	yyNoteGap  = 32
)

type yyLookPlace struct {
	state, offset int
	taken         uint64 // if yyWithContextual
}

type yyPassing struct {
	yyLookPlace
	back int // if yyWithLookahead
}

// yyRecall completes a look from a note, and reports whether there is one.
func (s *yyScanner) yyRecall(look *yyLook) bool {
	place := yyLookPlace{state: look.state, offset: look.stuck}
	if yyWithContextual {
		needs := yyLexStates[look.state].needs
		if len(needs) > 64 {
			return false // it is among many spellings, so the token is short
		}
		for i, token := range needs {
			if s.yyTakes(token) {
				place.taken |= 1 << uint(i)
			}
		}
	}
	rest, ok := s.yyNotes[place]
	switch {
	case !ok:
		s.yyPassed = append(s.yyPassed, yyPassing{yyLookPlace: place})
		s.yyUnpassed = len(s.yyPassed) // if yyWithLookahead
	case rest.rule == yyNone:
		look.state, look.stuck, look.open = rest.state, rest.stuck, rest.open
	default:
		*look = rest
	}
	return ok
}

// yyNoteBack is told of each offset, from the last, that reading a trailing context backwards comes to.
func (s *yyScanner) yyNoteBack(back, offset int) { // if yyWithLookahead
	for ; len(s.yyPassed) > 0 && s.yyUnpassed > 0 && s.yyPassed[s.yyUnpassed-1].offset >= offset; s.yyUnpassed-- {
		s.yyPassed[s.yyUnpassed-1].back = back
	}
}

// yyRemember makes the notes of a look, whose token ends at an offset.
func (s *yyScanner) yyRemember(look *yyLook, end int) {
	if s.yyStart >= s.yyHorizon {
		s.yyNotes = nil
	}
	if look.stuck-end <= yyLongLook {
		return
	}
	if s.yyNotes == nil {
		s.yyNotes = map[yyLookPlace]yyLook{}
	}
	// The two bytes are for a head that has left a line end to its tail.
	for i := len(s.yyPassed) - 1; i >= 0 && s.yyPassed[i].offset > end+2; i-- {
		passed, rest := s.yyPassed[i], *look
		if look.end < passed.offset {
			rest.rule = yyNone
		}
		rest.from, rest.back = passed.offset, passed.back // if yyWithLookahead
		s.yyNotes[passed.yyLookPlace] = rest
	}
	if look.stuck > s.yyHorizon {
		s.yyHorizon = look.stuck
	}
}
