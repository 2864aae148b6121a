package runtime // if yyWithLentValues

import __yyreflect__ "reflect"

// An action may hand yylval to other code, which can write any member, at once or later.
// So from then on the lexer compares lval with a copy, each time that it hears from the action.

type yyLoan struct {
	yyIsLent, yyJustLent bool
	yyIsMember           [yyHomeCount + 1]bool // by home: other code can write it without a setter
	yySeen               yySymType
	yyAnnounced          int // the home that the action itself has written since, or 0
}

// yyLend returns lval, which the action is about to give to code that can write some homes.
func (s *yyScanner) yyLend(lval *yySymType, homes ...int) *yySymType {
	s.yyNoticeWrites()
	for _, home := range homes {
		s.yyIsMember[home] = true
	}
	s.yyIsLent, s.yyJustLent = true, true
	s.yyWatch(0)
	return lval
}

func (s *yyScanner) yyWatch(announced int) {
	if s.yyIsLent {
		s.yySeen, s.yyAnnounced = *s.yyAction.lval, announced
	}
}

// yyNoticeBeforeEmit is yyNoticeWrites for a token that is being emitted, and reports whether other code has just had lval.
// If that was so before the last token too, the action calls such code before each.
func (s *yyScanner) yyNoticeBeforeEmit() (followsLoan bool) {
	followsLoan = s.yyIsLent && s.yyJustLent
	if last := len(s.yyEmitted) - 1; followsLoan && last >= 0 && s.yyEmitted[last].source == yyFromLoan {
		s.yyEmitted[last].source = yyFromLval
	}
	s.yyNoticeWrites()
	return followsLoan
}

// yyNoticeWrites notes each home that has changed as written. If the code has just had lval and none has, it may have written any.
func (s *yyScanner) yyNoticeWrites() {
	if !s.yyIsLent {
		return
	}
	var hasChanged [yyHomeCount + 1]bool
	isUnknown := s.yyJustLent
	for home, isMember := range s.yyIsMember {
		if isMember && home != s.yyAnnounced {
			var then, now yySymType
			yyCopyValue(home, &then, &s.yySeen)
			yyCopyValue(home, &now, s.yyAction.lval)
			hasChanged[home] = !__yyreflect__.DeepEqual(then, now)
			isUnknown = isUnknown && !hasChanged[home]
		}
	}
	for home, isMember := range s.yyIsMember {
		if hasChanged[home] || isMember && isUnknown {
			if s.yyWrites[home] != yyByLval && home == yyHomeOf(s.yyOwnCode) {
				yyCopyValue(home, &s.yyKept, &s.yySeen)
			}
			s.yyWrites[home], s.yyHandedOn = yyByLval, isUnknown
		}
	}
	s.yyJustLent = false
	s.yyWatch(0)
}
