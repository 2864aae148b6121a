package runtime // if yyWithSpans

// yyLocation is the part of the input that a symbol covers. The lexer sets
// lval.yyloc for each token.
type yyLocation struct {
	FirstLine, FirstColumn int // if yyWithLines
	LastLine, LastColumn   int // if yyWithLines
	Start, End             int // if yyWithScanner
}

// yyLocDefault sets cur to the span of rhs[1] to rhs[n]. An empty rule sits at
// the end of rhs[0], the symbol before it.
func yyLocDefault(cur *yyLocation, rhs []yySymType, n int) {
	last := &rhs[n].yyloc
	cur.LastLine, cur.LastColumn = last.LastLine, last.LastColumn // if yyWithLines
	cur.End = last.End                                            // if yyWithScanner
	if n == 0 {
		cur.FirstLine, cur.FirstColumn = last.LastLine, last.LastColumn // if yyWithLines
		cur.Start = last.End                                            // if yyWithScanner
	} else {
		cur.FirstLine, cur.FirstColumn = rhs[1].yyloc.FirstLine, rhs[1].yyloc.FirstColumn // if yyWithLines
		cur.Start = rhs[1].yyloc.Start                                                    // if yyWithScanner
	}
}
