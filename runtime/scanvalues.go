package runtime // if yyWithTokenValues

// An action of the lexer may make other tokens than its rule's, by Emit and yycode. It
// may give one its value before or after it emits it:
//
//	yylval.SetOP("*"); yyscan.Emit(OP)
//	yyscan.Emit(OP); yylval.SetOP("*")
//
// A token that gets none takes the action's $$ if that fits, and otherwise starts as a
// token without an action does.
//
// Tokens that have one tag keep their values in one place of a yySymType, their home.
// The generator numbers the homes from 1, and writes yyHomeOf, yyCopyValue and yyAdopt.

// yyValues holds the values that the running action has given and no token has taken.
type yyValues struct {
	yyOwnCode int       // of the action's rule
	yyGiven   []yyToken // by setters; hasValue is false of one that a token has taken
	yyWrites  [yyHomeCount + 1]yyWrite

	// If the rule's own token has its value from $$, a write through yylval that is meant
	// for an emitted token must not change that. yyKept holds it meanwhile.
	yyKeepsOwn bool
	yyKept     yySymType
}

// A yyWrite is how a home in lval has been written since a token last took its value.
type yyWrite int8

const (
	yyNotWritten yyWrite = iota
	yyAsResult           // as $$
	yyByLval             // through yylval
)

// yyBeginValues prepares for an action that may emit tokens or give them values.
func (s *yyScanner) yyBeginValues(lval *yySymType, ownCode int, keepsOwn bool) {
	s.yyAction.lval, s.yyOwnCode, s.yyKeepsOwn = lval, ownCode, keepsOwn
	s.yyWrites = [yyHomeCount + 1]yyWrite{}
	lval.yyscanner = s // if yyWithSetterHook
}

// yyWriting returns lval, in which the action is about to write a home.
func (s *yyScanner) yyWriting(lval *yySymType, home int, how yyWrite) *yySymType {
	if how == yyAsResult {
		s.yyClaim()
	} else if s.yyWrites[home] != yyByLval && home == yyHomeOf(s.yyOwnCode) {
		yyCopyValue(home, &s.yyKept, lval)
	}
	s.yyWrites[home] = how
	return lval
}

// yySetting returns where a setter is to put the value of a token.
func (s *yyScanner) yySetting(code int) *yySymType { // if yyWithSetterHook
	if code == s.yyOwnCode {
		return s.yyWriting(s.yyAction.lval, yyHomeOf(code), yyByLval)
	}
	if last := len(s.yyEmitted) - 1; last >= 0 && s.yyEmitted[last].code == code && !s.yyEmitted[last].hasValue {
		s.yyEmitted[last].hasValue = true
		return &s.yyEmitted[last].value
	}
	for i := range s.yyGiven {
		if t := &s.yyGiven[i]; t.code == code {
			t.hasValue = true
			return &t.value
		}
	}
	s.yyGiven = append(s.yyGiven, yyToken{code: code, hasValue: true})
	return &s.yyGiven[len(s.yyGiven)-1].value
}

// yyClaim gives the last emitted token what has been written through yylval since, if it has no value.
func (s *yyScanner) yyClaim() {
	if last := len(s.yyEmitted) - 1; last >= 0 && !s.yyEmitted[last].hasValue && s.yyWrites[yyHomeOf(s.yyEmitted[last].code)] == yyByLval {
		s.yyTakeWritten(&s.yyEmitted[last])
	}
}

func (s *yyScanner) yyTakeWritten(t *yyToken) {
	home, lval := yyHomeOf(t.code), s.yyAction.lval
	yyCopyValue(home, &t.value, lval)
	if s.yyWrites[home] == yyByLval && s.yyKeepsOwn && home == yyHomeOf(s.yyOwnCode) {
		yyCopyValue(home, lval, &s.yyKept)
	}
	t.hasValue, s.yyWrites[home] = true, yyNotWritten
}

// yyValueEmitted gives a token that has just been emitted any value that is waiting for it.
func (s *yyScanner) yyValueEmitted() {
	t := &s.yyEmitted[len(s.yyEmitted)-1]
	if given := s.yyGivenFor(t.code); given != nil && given.code == t.code && given.hasValue {
		t.value, t.hasValue, given.hasValue = given.value, true, false
	} else if s.yyWrites[yyHomeOf(t.code)] != yyNotWritten {
		s.yyTakeWritten(t)
	}
}

// yyGivenFor returns what a setter has given to a token, or else to another with the same tag, or nil.
func (s *yyScanner) yyGivenFor(code int) (given *yyToken) {
	for i := range s.yyGiven {
		if t := &s.yyGiven[i]; t.code == code {
			return t
		} else if t.hasValue && yyHomeOf(t.code) == yyHomeOf(code) {
			given = t
		}
	}
	return given
}

// yyEndValues completes the values of the tokens that an action has made. It has ended with a code, and $$ is own.
func (s *yyScanner) yyEndValues(code int, own interface{}) {
	lval := s.yyAction.lval
	s.yyClaim()
	lval.yyscanner = nil // if yyWithSetterHook
	for i := len(s.yyEmitted) - 1; i >= 0; i-- {
		t, value := &s.yyEmitted[i], *lval
		if given := s.yyGivenFor(t.code); !t.hasValue || given != nil && given.code == t.code && given.hasValue && t.code != code {
			s.yyGiveValue(t.code, &value, own)
		} else {
			yyCopyValue(yyHomeOf(t.code), &value, &t.value)
		}
		t.value, t.hasValue = value, true
	}
	if code != 0 && code != s.yyOwnCode {
		s.yyGiveValue(code, lval, own)
	}
	if code != 0 || len(s.yyEmitted) > 0 {
		s.yyGiven = s.yyGiven[:0]
	}
	s.yyWrites = [yyHomeCount + 1]yyWrite{}
}

func (s *yyScanner) yyGiveValue(code int, value *yySymType, own interface{}) {
	if given := s.yyGivenFor(code); given != nil {
		yyCopyValue(yyHomeOf(code), value, &given.value)
		given.hasValue = given.hasValue && given.code != code
	} else {
		yyAdopt(code, value, own, s.yyText[s.yyStart:s.yyOffset])
	}
}
