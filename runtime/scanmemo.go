package runtime // if yyWithMemo

// yyMemo keeps the time linear where the longest match has to look far past the end of
// a token. With the rules a and a*b, each a of "aaaa…" would look at all the others for
// a b. So once a long look has found nothing, the lexer notes each offset that it reaches
// in a state that can loop without accepting. To reach one again is to know that no
// longer token lies ahead, or the lexer would have passed this place with it. This is
// from Reps, "Maximal-munch tokenization in linear time" (1998).
type yyMemo struct {
	yyHorizon int      // how far a look in vain has got
	yyVisited []uint64 // a bit for each offset and each of yyMemoStates
}

// yyLongLook is the most bytes that are cheaper to read again than to note.
const yyLongLook = 64

// yyRevisits notes a state at an offset, and reports whether that had been done before.
func (s *yyScanner) yyRevisits(state, offset int) bool {
	if s.yyVisited == nil {
		s.yyVisited = make([]uint64, (len(s.yyText)/64+1)*yyMemoStates)
	}
	word, bit := &s.yyVisited[offset/64*yyMemoStates+state], uint64(1)<<uint(offset%64)
	visited := *word&bit != 0
	*word |= bit
	return visited
}

// yyForget drops the notes from one offset up to another, for a match that is made
// shorter. Its text will be read again, and there the lexer was not in vain.
func (s *yyScanner) yyForget(from, to int) { // if yyWithHooks
	for offset := from; offset <= to && s.yyVisited != nil; offset++ {
		for state := 0; state < yyMemoStates; state++ {
			s.yyVisited[offset/64*yyMemoStates+state] &^= 1 << uint(offset%64)
		}
	}
}
