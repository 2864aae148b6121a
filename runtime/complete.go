package runtime // if yyWithComplete

import __yysort__ "sort"

// yyCompletion is what may come at a cursor.
type yyCompletion struct {
	Start int      // where the word before the cursor begins, or the cursor's offset if there is none
	Words []string // the spellings that may come at Start and begin with that word, ready to insert
	Kinds []string // what else may come there, such as "a table" or "number"
}

// yyCompleteFrom is yyCompleteTokens for a start state.
func yyCompleteFrom(lexer yyLexer, state int, word string) yyCompletion {
	return yyCompletionOf(yyCandidatesAtEnd(lexer, state), word, yyAnyMode, lexer)
}

// A yyQuietLexer hides the errors of a completion from the lexer.
type yyQuietLexer struct{ yyLexer }

func (yyQuietLexer) Error(string) {}

func (l yyQuietLexer) Text() string { // if yyWithHelp
	if texter, ok := l.yyLexer.(yyTexter); ok {
		return texter.Text()
	}
	return ""
}

func (l yyQuietLexer) Spelling(code int) string { return yyOwnSpelling(l.yyLexer, code) }

func (l yyQuietLexer) yyHeld() *yyScanner { return yyScannerOf(l.yyLexer) } // if yyWithScanner

// yyCandidatesAtEnd parses without actions, and returns the tokens that could come in
// the place of the end of the input. It returns none if it cannot recover from an error.
func yyCandidatesAtEnd(lexer yyLexer, state int) []yyCandidate {
	m := &yyMachine{completes: true, token: -1}
	m.begin(yyFreshParser())
	defer m.finish()
	lexer = yyQuietLexer{lexer}
	var result yySymType
	for top, errors, quiet := 0, 0, 0; ; {
		row, last := m.drive(&lexer, &result, &errors, &quiet, top, state)
		if row == nil {
			return m.atCursor
		}
		top = last + 1 - int(row.length)
		if yyWithUndo && row.length != 1 && m.token >= 0 {
			m.undo.add(m.frames(), top)
		}
		state = yyGoto(m.frames()[top-1], int(row.lhs))
	}
}

// yyCompletionOf words the candidates. A word is offered only in a mode of the lexer that has it.
func yyCompletionOf(candidates []yyCandidate, word string, mode int, lexer yyLexer) (c yyCompletion) {
	isListed := map[string]bool{}
	for i := range candidates {
		candidate := &candidates[i]
		if candidate.token == yyEofCode {
			continue
		}
		spellings, hasOthers := yySpellingsOf(candidate.token, mode, lexer)
		for _, s := range spellings {
			if yyBeginsWith(s.text, word, s.caseless) {
				c.Words = append(c.Words, s.text)
			}
		}
		var kinds []string
		if yyWithDescriptions && hasOthers {
			kinds = yyDescriptionsOf(candidate)
		}
		if kinds == nil && hasOthers {
			kinds = []string{yyTerminalOf(candidate.token, int(yyCodeOf[candidate.token])).Name}
		}
		for _, kind := range kinds {
			if !isListed[kind] {
				c.Kinds, isListed[kind] = append(c.Kinds, kind), true
			}
		}
	}
	__yysort__.Strings(c.Words)
	return c
}
