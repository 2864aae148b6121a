package runtime // if yyWithFallback

// fallBack returns the token that the lookahead is to be read as. A keyword that cannot
// come next becomes the token that yyFallbacks gives for it, a name, if that can.
func (m *yyMachine) fallBack(lexer yyLexer, frames []yyFrame, token int) int {
	name := int(yyFallbacks[token])
	if name == 0 || !m.readsAsName(lexer, frames, token, name) {
		return token
	}
	m.asKeyword = *m.lval                              // if yyWithTwoValues
	yyTakeNameCopy(m.parser.char, m.lval)              // if yyWithNameCopies
	m.lval.yykeyword.readAsName(m.parser.char, m.lval) // if yyWithKeywordRecords
	return name
}

// fallBackAgain is fallBack for a lookahead that has been read one way or the other already.
func (m *yyMachine) fallBackAgain(lexer yyLexer, frames []yyFrame) int {
	keyword := yyTokenNumber(m.parser.char)
	if name := int(yyFallbacks[keyword]); m.token != name || name == 0 {
		return m.fallBack(lexer, frames, keyword)
	} else if m.readsAsName(lexer, frames, keyword, name) {
		return name
	}
	*m.lval = m.asKeyword // if yyWithTwoValues
	return keyword
}

func (m *yyMachine) readsAsName(lexer yyLexer, frames []yyFrame, keyword, name int) bool {
	if yyWithGLR && m.decidedBy != 0 {
		isCurrent := m.decidedBy == m.chooser.searches
		if m.decidedBy = 0; isCurrent {
			return m.decidedAsName
		}
	}
	plain := m.shortcuts.walk(frames, len(frames)-1, int(frames[len(frames)-1].state), keyword, yyFirstSides)
	if plain.fits {
		return false
	}
	if plain.reductions > yyShortcutGap {
		m.keepShortcuts()
	}
	if !m.shortcuts.fits(frames, name) {
		return false
	}
	if yyWithGLR && m.shortcuts.fits(frames, keyword) {
		return m.chooseReading(lexer, frames, keyword)
	}
	return true
}
