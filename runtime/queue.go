package runtime // if yyWithQueue

// yyRecord returns the token that a lexer has just returned.
func yyRecord(lexer yyLexer, code int, lval *yySymType) (t yyToken) {
	t.record(lexer, code, lval)
	return t
}

func (t *yyToken) record(lexer yyLexer, code int, lval *yySymType) {
	if code < 0 {
		code = 0 // which, unlike a negative code, the parser reads only once
	}
	t.code, t.number, t.value = code, yyTokenNumber(code), *lval
	if yyWithScanner {
		if holder, ok := lexer.(yyScannerHolder); ok {
			t.start, t.end = holder.yyLastToken()
		}
	}
}

// show makes lval, and a generated lexer, as they were when the token had just been read.
func (t *yyToken) show(lexer yyLexer, lval *yySymType, lexerIsAhead bool) {
	*lval = t.value
	if yyWithScanner {
		if holder, ok := lexer.(yyScannerHolder); ok {
			holder.yyShow(t.start, t.end, lexerIsAhead)
		}
	}
}

// yyReadAfter appends the lexer's next token to some that have been read ahead.
func yyReadAfter(tokens []yyToken, lexer yyLexer, lval *yySymType) []yyToken {
	if len(tokens) > 0 {
		*lval = tokens[len(tokens)-1].value // the lexer finds what it left
	}
	// Filling it in place is quicker than a copy.
	tokens = append(tokens, yyToken{})
	tokens[len(tokens)-1].record(lexer, lexer.Lex(lval), lval)
	return tokens
}

// dequeue makes the first token of the queue the lookahead.
func (m *yyMachine) dequeue(lexer yyLexer) {
	t := &m.queue[0]
	m.parser.char, m.queue = t.code, m.queue[1:]
	m.decidedBy, m.decidedAsName = t.search, t.asName // if yyWithGLRFallback
	t.show(lexer, m.lval, len(m.queue) > 0)
	t.value = yySymType{} // the memory may be used again
	m.dequeued++
}
