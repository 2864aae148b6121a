package runtime // if yyWithQueue

// lookahead returns the token that the parser has read last.
func (m *yyMachine) lookahead(lexer yyLexer) yyToken {
	t := yyRecord(lexer, m.parser.char, m.lval)
	if yyWithHelp {
		t.text = m.textOf(lexer)
		m.text, m.hasText = t.text, true // a lexer of the user's will show only the last that is read ahead
	}
	return t
}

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
	if yyWithHelp {
		if texter, ok := lexer.(yyTexter); ok && code != 0 {
			t.text = texter.Text()
		}
	}
	if yyWithScanner {
		if s := yyScannerOf(lexer); s != nil {
			t.start, t.end = s.yyLastToken()
			if yyWithReader && s.yyAskedAt > 0 && t.end > s.yyAskedAt {
				s.yyAskedAt = t.end
			}
		}
	}
}

// show makes lval, and a generated lexer, as they were when the token had just been read.
func (t *yyToken) show(lexer yyLexer, lval *yySymType, lexerIsAhead bool) {
	*lval = t.value
	if yyWithScanner {
		if s := yyScannerOf(lexer); s != nil {
			s.yyShownStart, s.yyShownEnd, s.yyIsAhead = t.start, t.end, lexerIsAhead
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
	m.text, m.hasText = t.text, true                  // if yyWithHelp
	t.show(lexer, m.lval, len(m.queue) > 0)
	t.value = yySymType{} // the memory may be used again
	m.dequeued++
}
