package runtime // if yyWithMemo

// yyMemo keeps the time linear where the longest match has to look far past the
// end of a token. With the rules a and a*b, each a of "aaaa…" would look at all the
// others. So after a long look in vain, the lexer notes where it has been in each
// state that can lead to such a look. If it comes there again, it was in vain
// before: a token would have ended beyond that place. This is from Reps,
// "Maximal-munch tokenization in linear time" (1998).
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
