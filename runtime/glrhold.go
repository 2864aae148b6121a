package runtime // if yyWithGLRHold

// The plain parser reads no token in a state whose conflicts all go to one reduction.
// Here such a state, which yyReadsForConflict marks, has to read one to choose. It then
// holds the token back, so that actions see the lookahead, lval and the lexer's last
// token as they would in the plain parser.

// decideAndHold is decide for such a state, with no token read yet.
func (m *yyMachine) decideAndHold(lexer *yyLexer, frames []yyFrame) int {
	last := yyRecord(*lexer, 0, m.lval)
	action := m.decide(lexer, frames, false)
	if action == yyFailRow || action == yyTooAmbiguous {
		return action
	}
	if yyWithUndo && !m.shortcuts.fits(frames, m.token) {
		return action // the error has to list what all sides expect
	}
	m.held, m.holds = yyRecord(*lexer, m.parser.char, m.lval), true
	if yyWithFallback && m.chooser != nil && yyFallbacks[m.held.number] != 0 {
		m.held.search, m.held.asName = m.chooser.searches, m.token != m.held.number
	}
	m.parser.char, m.token = -1, -1
	last.show(*lexer, m.lval, true)
	return action
}

// release makes the token that has been held back the lookahead again.
func (m *yyMachine) release(lexer yyLexer) {
	m.parser.char, m.holds = m.held.code, false
	m.decidedBy, m.decidedAsName = m.held.search, m.held.asName // if yyWithFallback
	m.held.show(lexer, m.lval, len(m.queue) > 0)
}
