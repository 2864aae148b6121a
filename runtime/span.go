package runtime // if yyWithSpans

// yyLocation is the part of the input that a symbol covers. The lexer sets
// lval.yyloc for each token.
type yyLocation struct {
	FirstLine, FirstColumn int // if yyWithLines
	LastLine, LastColumn   int // if yyWithLines
	Start, End             int // if yyWithOffsets
}

// yyLocDefault sets cur to the span of rhs[1] to rhs[n]. An empty rule sits at
// the end of rhs[0], the symbol before it.
func yyLocDefault(cur *yyLocation, rhs []yySymType, n int) {
	last := &rhs[n].yyloc
	cur.LastLine, cur.LastColumn = last.LastLine, last.LastColumn // if yyWithLines
	cur.End = last.End                                            // if yyWithOffsets
	if n == 0 {
		cur.FirstLine, cur.FirstColumn = last.LastLine, last.LastColumn // if yyWithLines
		cur.Start = last.End                                            // if yyWithOffsets
		return
	}
	first := 1
	if yyWithTree {
		// The span of a node begins at its first token, and not at an empty symbol before that.
		for first < n && rhs[first].yyloc.Start == rhs[first].yyloc.End {
			first++
		}
	}
	cur.FirstLine, cur.FirstColumn = rhs[first].yyloc.FirstLine, rhs[first].yyloc.FirstColumn // if yyWithLines
	cur.Start = rhs[first].yyloc.Start                                                        // if yyWithOffsets
}
