package runtime // if yyWithCandidates

import __yyfmt__ "fmt"

// yyTerminal is a kind of token.
type yyTerminal struct {
	Code int    // what the lexer returns for it; 0 at the end of the input
	Name string // its alias, or else its name
}

func yyTerminalOf(token, code int) yyTerminal {
	name := yyTokname(token)
	switch {
	case token == yyEofCode && name == "$end":
		return yyTerminal{0, "end of input"}
	case token == yyEofCode:
		code = 0
	case token == yyUnknownCode && name == "$unk" && code < yyPrivate:
		name = __yyfmt__.Sprintf("%q", int32(code)) // most likely a character
	case token == yyUnknownCode && name == "$unk":
		name = __yyfmt__.Sprint("token ", code)
	}
	return yyTerminal{code, name}
}

// A yyCandidate is a token that can come next.
type yyCandidate struct {
	token int
	word  string // if yyWithHelp
	yyOutcome
}

// candidates returns all of them, in the order of their declarations.
func (c *yyShortcuts) candidates(frames []yyFrame) []yyCandidate {
	return yyCandidatesBy(func(token int) yyOutcome { return c.try(frames, token) })
}

func yyCandidatesBy(try func(token int) yyOutcome) (candidates []yyCandidate) {
	add := func(token int) {
		if outcome := try(token); outcome.fits {
			candidates = append(candidates, yyCandidate{token: token, yyOutcome: outcome})
		}
	}
	for token := yyFirstCode; token < len(yyCodeOf); token++ {
		add(token)
	}
	add(yyEofCode)
	return candidates
}

// candidates returns the tokens that could come in the place of the lookahead.
func (m *yyMachine) candidates(frames []yyFrame) (candidates []yyCandidate) {
	if yyWithGLR && m.chooser != nil && m.chooser.expected != nil && m.chooser.failedAt == m.dequeued {
		candidates, m.chooser.expected = m.chooser.expected, nil // those of the stacks that were given up too
		return candidates
	}
	m.keepShortcuts()
	return m.shortcuts.candidates(frames)
}
