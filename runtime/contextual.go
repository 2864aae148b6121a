package runtime // if yyWithContextual

// The lexer matches a contextual token only where the parser can take it. So it asks,
// whenever it comes to a match of one, or to a state from which nothing else can match.

// A yyTaker is whoever has called for a token: the parser, or its search at a conflict or an error.
type yyTaker interface{ takes(token int) bool }

type yyContext struct {
	yyTaker      yyTaker // nil for a lexer that runs by itself
	yyTakesAll   bool
	yyHasRefused bool
	yyAnswers    []int32 // for this match: the tokens that are taken, and negated those that are not
}

func (m *yyMachine) takes(token int) bool {
	m.keepShortcuts()
	return m.shortcuts.takes(m.frames()[:m.depth], token)
}

func (s *yyScanner) yyBeginAsking() {
	s.yyTakesAll, s.yyHasRefused, s.yyAnswers = s.yyTaker == nil, false, s.yyAnswers[:0]
}

func (s *yyScanner) yyTakes(token int32) bool {
	if s.yyTakesAll {
		return true
	}
	for _, answer := range s.yyAnswers {
		if answer == token || answer == -token {
			return answer > 0
		}
	}
	isTaken := s.yyTaker.takes(int(token))
	if !isTaken {
		s.yyHasRefused, token = true, -token
	}
	s.yyAnswers = append(s.yyAnswers, token)
	return isTaken
}

// yyMayEnter reports whether a state can lead to a match.
func (s *yyScanner) yyMayEnter(state int) bool {
	row := &yyLexStates[state]
	for i := 0; row.needsOne && i < len(row.needs); i++ {
		if s.yyTakes(row.needs[i]) {
			return true
		}
	}
	return !row.needsOne
}
