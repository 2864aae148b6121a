package runtime // if yyWithExact

// yySyntaxErrorHandler is what a lexer implements to receive syntax errors as
// values. Its Error method then hears only of input that is nested too deeply.
type yySyntaxErrorHandler interface {
	SyntaxError(err *yySyntaxError)
}

// yySyntaxError describes a token that cannot come where it does.
type yySyntaxError struct {
	Message  string // what Error would have been given
	Token    yyTerminal
	Value    yySymType    // lval, as the lexer left it for Token
	Expected []yyTerminal // all that could have come instead

	Location yyPosition // if yyWithLocations

	Repairs []yyEdit // if yyWithRepair

	Text string    // if yyWithHelp
	Open *yyOpener // if yyWithHelp

	// The token that the unexpected one seems to be a slip for, or 0, and the end of the message, which says so.
	meant int    // if yyWithHelp
	hint  string // if yyWithHelp
}

func (e *yySyntaxError) Error() string { return e.Message }

// fits reports whether the lookahead will be shifted once the reductions for it are made.
// It tries that once for each token.
func (m *yyMachine) fits(frames []yyFrame, token int) bool { // if yyWithEarlyErrors
	if !m.tokenFits {
		m.tokenFits = yyPlainlyFits(frames, token) || m.shortcuts.fits(frames, token)
	}
	return m.tokenFits
}

// yyPlainlyFits reports whether a token is shifted after a few reductions, with no empty rule or conflict on the way. Nearly all are.
func yyPlainlyFits(frames []yyFrame, token int) bool { // if yyWithEarlyErrors
	top := len(frames) - 1
	row := &yyRows[frames[top].state]
	for reductions := 0; reductions < yyShortcutGap; reductions++ {
		if entry := yyActions[int(row.actions)+token]; int(entry&yyTokenMask) == token {
			if int(entry>>yyTokenBits) < yyStateCount {
				return true
			}
			row = &yyRows[entry>>yyTokenBits]
		}
		if row.length == 0 { // so is that of an error or a conflict
			break
		}
		top -= int(row.length) - 1
		row = &yyRows[yyGoto(frames[top-1], int(row.lhs))]
	}
	return false
}

// describeError returns the error of the lookahead, which the stack does not take.
func (m *yyMachine) describeError(lexer yyLexer, frames []yyFrame) *yySyntaxError {
	e := &yySyntaxError{Token: yyTerminalOf(m.token, m.parser.char), Value: *m.lval}
	if yyWithLocations {
		e.Location = m.lval.yyloc
	}
	if yyWithUndo {
		defer m.undo.redo(frames)
		frames = m.undo.rewind(frames)
	}
	candidates := m.candidates(frames)
	for _, c := range candidates {
		e.Expected = append(e.Expected, yyTerminalOf(c.token, int(yyCodeOf[c.token])))
	}
	e.Message = "syntax error: unexpected " + yySpell(e.Token)
	if yyWithHelp {
		m.help(e, lexer, frames, candidates)
	}
	if yyWithDetail {
		e.Message += yyExpecting(candidates)
	}
	if text, ok := yyOwnMessage(m.shortcuts.try(frames, m.token).state, m.token); ok {
		e.Message = "syntax error: " + text
		e.hint = "" // if yyWithHelp
	}
	return e
}

// yyReport hands an error to the lexer, in the form that it takes.
func yyReport(lexer yyLexer, e *yySyntaxError) {
	if handler, ok := lexer.(yySyntaxErrorHandler); ok {
		handler.SyntaxError(e)
	} else {
		lexer.Error(e.Message)
	}
}
