package runtime // if yyWithScanner

// A text only ends too soon if some valid text begins with it. Its last tokens need not be those of
// that text: "whi" may become a keyword, and "/* x" a comment. So the lexer notes each match that
// more text could have made longer, and asks the parser whether it could take what might come of
// that. If it could, any errors from there on do not count.

type yyEndings struct {
	yyOpen     []yyOpenMatch // that the parser has yet to answer for
	yyOneOpen  [1]yyOpenMatch
	yyIsViable bool // it could have taken the one that begins at yyViable
	yyViable   int
	yyAhead    map[int][]int // by state, the rules that more text can lead to
}

type yyOpenMatch struct {
	start, state int
	isWhole      bool // a rule has matched all the rest of the text
}

func (s *yyScanner) yyNoteOpen(state int, isWhole bool) {
	if s.yyOpen == nil {
		s.yyOpen = s.yyOneOpen[:0]
	}
	if !s.yyIsViable {
		s.yyOpen, s.yyAsks = append(s.yyOpen, yyOpenMatch{s.yyStart, state, isWhole}), true
	}
}

// yyAnswer is told which tokens the parser could take in the place of the one that it has just read.
func (s *yyScanner) yyAnswer(token int, takes func(token int) bool) {
	for _, match := range s.yyOpen {
		if s.yyIsViable || match.isWhole && (token == yyEofCode || takes(token)) {
			break
		}
		s.yyIsViable, s.yyViable = s.yyMayGoOn(match, takes), match.start
		if yyWithCursor && s.yyIsViable && !match.isWhole && yyLexStates[match.state].inText {
			s.yyIsInText = true
		}
	}
	s.yyOpen = s.yyOpen[:0]
}

func (s *yyScanner) yyMayGoOn(match yyOpenMatch, takes func(token int) bool) bool {
	for _, index := range s.yyRulesAhead(match.state) {
		rule := &yyLexRules[index]
		// Where an action has made a token of the text so far, it would likely do so of a longer one.
		if rule.token == 0 && !(match.isWhole && rule.steers) || rule.token != 0 && takes(int(rule.token)) {
			return true
		}
		if yyWithKeywords {
			word := s.yySlice(match.start, s.yyEnd())
			for _, k := range rule.keywords {
				if len(k.text) > len(word) && yyBeginsWith(k.text, word, k.caseless) && takes(int(k.token)) {
					return true
				}
			}
		}
	}
	return false
}

func (s *yyScanner) yyRulesAhead(from int) []int {
	rules, isKnown := s.yyAhead[from]
	if isKnown {
		return rules
	}
	var isReached [len(yyLexStates)]bool
	var isListed [len(yyLexRules)]bool
	list := func(rule int32) {
		if rule != yyNone && !isListed[rule] {
			rules, isListed[rule] = append(rules, int(rule)), true
		}
	}
	for states := []int{from}; len(states) > 0; states = states[1:] {
		for class := 0; class < yyClassCount; class++ {
			if next := yyMove(states[0], class); next != yyNone && !isReached[next] {
				states, isReached[next] = append(states, next), true
				list(yyLexStates[next].accept)
				if yyWithConditions {
					for _, rule := range yyLexStates[next].tentative {
						list(rule)
					}
				}
			}
		}
	}
	if s.yyAhead == nil {
		s.yyAhead = map[int][]int{}
	}
	s.yyAhead[from] = rules
	return rules
}

// yyEndsTooSoon reports whether more text might cure all the errors.
func (s *yyScanner) yyEndsTooSoon() bool {
	from := s.yyEnd()
	if s.yyIsViable {
		from = s.yyViable
	}
	for _, e := range s.yyErrors {
		if e.kind == yyOfAction || e.kind == yyOfText && e.Offset < from || e.Err == yyErrInvalidUTF8 && e.Offset < s.yyWholeEnd() {
			return false
		}
	}
	return true
}

// lex reads a token by way of the interface, for the stack in frames.
func (m *yyMachine) lex(lexer yyLexer, frames []yyFrame) {
	s := yyScannerOf(lexer)
	if yyWithContextual && s != nil {
		s.yyTaker, m.depth = m, len(frames)
	}
	if m.parser.char = lexer.Lex(m.lval); s != nil && s.yyAsks {
		m.answer(s, frames)
	}
}

// answer tells the scanner what it needs to know of the stack for which it has just read a token.
func (m *yyMachine) answer(s *yyScanner, frames []yyFrame) {
	s.yyAsks = false
	s.yyAnswer(yyTokenNumber(m.parser.char), func(token int) bool { return m.shortcuts.takes(frames, token) })
	s.yyDropUnneeded(m.values[:len(frames)]) // if yyWithReader
}
