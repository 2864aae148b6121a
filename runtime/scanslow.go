package runtime // if yyWithScanner

// What yyExamine returns in place of a rule.
const (
	yyScanAgain = -1 - iota
	yyScanEnded
)

// A yyLook is what the automaton has found from some place on.
type yyLook struct {
	rule, end    int // the longest match, with any trailing context; the rule may be yyNone
	state, stuck int // where it could go no further
	open         int // its state at the end of the text if more text might lead on, or yyNone

	// Reading the trailing context backwards begins at this offset, in this state.
	from, back int // if yyWithLookahead
}

// yyExamine finds the match at an offset, where yyNext cannot: at the end of its window, in text
// that no rule matches, and for a rule with a condition. It sets yyStart and yyOffset, and returns the rule.
func (s *yyScanner) yyExamine(start int) (rule int) {
	s.yyStart, s.yyOffset, rule = start, start, yyScanEnded
	if yyWithReader && start == s.yyEnd() && s.yyHas(start) {
		return yyScanAgain
	}
	if start < s.yyEnd() && !s.yyStopped {
		rule = s.yyMatchNext()
	}
	if rule == yyScanEnded || s.yyStopped {
		s.yyStart, s.yyOffset, rule = s.yyEnd(), s.yyEnd(), yyScanEnded
		s.yyNoteCursor() // if yyWithCursor
	}
	if s.yyOffset-s.yyBase > len(s.yyWindow) {
		s.yyWindow = s.yyText
	}
	return rule
}

func (s *yyScanner) yyStartState(offset int) int {
	index := 0
	index += 2 * s.yyMode // if yyWithModes
	if yyWithAnchors && s.yyBeginsLine(offset) {
		index++
	}
	return int(yyLexStarts[index])
}

func (s *yyScanner) yyMatchNext() (rule int) {
	state := s.yyStartState(s.yyStart)
	s.yyBeginAsking() // if yyWithContextual
	look, end := s.yyLongest(state)
	if yyWithContextual && look.rule == yyNone && s.yyHasRefused {
		// Nothing else matches, so the parser may as well say which token it cannot take.
		s.yyTakesAll = true
		look, end = s.yyLongest(state)
	}
	if yyWithCursor && s.yyMeetsCursor(&look, end) {
		return yyScanEnded
	}
	if look.open != yyNone {
		s.yyNoteOpen(look.open, end == s.yyEnd() && s.yyWholeEnd() == end)
	}
	if look.rule != yyNone {
		s.yyOffset = end
		return look.rule
	}
	if yyWithMending && look.open == yyNone {
		if rule = s.yyMend(state); rule != yyNone {
			return rule + len(yyLexRules)
		}
	}
	s.yyOffset = s.yyReject(look.state, look.stuck)
	s.yyRejectedTo = s.yyOffset // if yyWithHelp
	return yyScanAgain
}

// yyLongest returns the longest match from a state at yyStart, and where its token ends.
func (s *yyScanner) yyLongest(state int) (look yyLook, end int) {
	s.yyPassed = s.yyPassed[:0] // if yyWithMemo
	look = s.yyRun(state)
	end = look.end
	if yyWithLookahead && look.rule != yyNone && yyLexRules[look.rule].backwards != 0 {
		end = s.yyHeadEnd(state, &look)
	}
	s.yyRemember(&look, end) // if yyWithMemo
	return look, end
}

// yyRun follows the automaton as far as it goes.
func (s *yyScanner) yyRun(state int) yyLook {
	look := yyLook{rule: yyNone, end: s.yyStart, state: state, stuck: s.yyStart, open: yyNone}
	for {
		s.yyAccept(&look, look.state, look.stuck)
		if yyLexStates[look.state].moves == 0 {
			return look
		}
		if !s.yyHas(look.stuck) {
			if look.open == yyNone {
				look.open = look.state
			}
			s.yyAcceptAtEnd(&look) // if yyWithLineEnds
			return look
		}
		if yyWithCharacters && look.open == yyNone && yyLexStates[look.state].isWide && s.yyIsCut(look.stuck) {
			look.open = look.state
		}
		next, size := s.yyStep(look.state, look.stuck)
		if next == yyNone {
			return look
		}
		if yyWithContextual && !s.yyMayEnter(next) {
			return look
		}
		look.state, look.stuck = next, look.stuck+size
		if yyWithMemo && look.stuck%yyNoteGap < size && s.yyRecall(&look) {
			return look
		}
	}
}

// yyIsCut reports whether the text ends inside the character at an offset.
func (s *yyScanner) yyIsCut(offset int) bool { // if yyWithCharacters
	if yyWithReader && s.yyReader != nil && !s.yyIsAllRead {
		return false
	}
	return s.yyEnd()-offset < 4 && yyWholeCharacters(s.yySlice(offset, s.yyEnd())) == ""
}

// yyWholeEnd returns where the text ends, or where any character begins that it ends inside.
func (s *yyScanner) yyWholeEnd() int {
	if yyWithCharacters && s.yyEnd() > 0 {
		return s.yyBase + len(yyWholeCharacters(s.yyText))
	}
	return s.yyEnd()
}

// yyAccept notes any rule that wins in a state at an offset, and reports whether there is one.
func (s *yyScanner) yyAccept(look *yyLook, state, offset int) bool {
	rule := int(yyLexStates[state].accept)
	if yyWithConditions {
		for _, tentative := range yyLexStates[state].tentative {
			if s.yyHolds(&yyLexRules[tentative], offset) {
				rule = int(tentative)
				break
			}
		}
	}
	if rule == yyNone {
		return false
	}
	look.rule, look.end = rule, offset
	look.from, look.back = offset, int(yyLexRules[rule].backwards) // if yyWithLookahead
	return true
}

// yyHolds reports whether the conditions of a rule hold for a match that ends at an offset.
func (s *yyScanner) yyHolds(rule *yyLexRule, offset int) bool { // if yyWithConditions
	if yyWithContextual && rule.isContextual && !s.yyTakes(rule.token) {
		return false
	}
	if yyWithLookahead && rule.forbidden != 0 && s.yyHas(offset) {
		next, _ := s.yyStep(int(rule.forbidden), offset)
		return next == yyNone
	}
	return true
}
