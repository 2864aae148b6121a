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
	yyOwnCode  int       // of the action's rule
	yyGiven    []yyToken // by setters; hasValue is false of one that a token has taken
	yyWrites   [yyHomeCount + 1]yyWrite
	yyHandedOn bool // the last write was by other code, to any of the homes
	yyLoan          // if yyWithLentValues

	// If the rule's own token has its value from $$, a write through yylval that is meant
	// for an emitted token must not change that. yyKept holds it meanwhile.
	yyKeepsOwn bool
	yyKept     yySymType

	// If $$ is a variable of the action, yyStoreOwn puts it into lval, and
	// yyOwnWasSet reports that a setter has put a newer value there.
	yyStoreOwn  func()
	yyOwnWasSet bool
}

// A yySource is where an emitted token has its value from.
type yySource int8

const (
	yyFromSetter yySource = iota // or from nowhere yet
	yyFromLval                   // a copy of it, after a write
	yyFromShared                 // likewise, but the write may have been meant for another token
	yyFromLoan                   // a copy of it, after other code that may have written what it held already
	yyReserved                   // from a setter, and not for other tokens with the same tag
)

// isOpen reports whether what the action writes next may be meant for an emitted token.
func (t *yyToken) isOpen() bool {
	return !t.hasValue || t.source == yyFromShared || t.source == yyFromLoan
}

// A yyWrite is how a home in lval has been written since a token last took its value.
type yyWrite int8

const (
	yyNotWritten yyWrite = iota
	yyAsResult           // as $$
	yyByLval             // through yylval
	yyTaken              // before that, and the value may serve the next token too
)

// yyBeginValues prepares for an action that may emit tokens or give them values.
func (s *yyScanner) yyBeginValues(lval *yySymType, ownCode int, keepsOwn bool) {
	s.yyAction.lval, s.yyOwnCode, s.yyKeepsOwn = lval, ownCode, keepsOwn
	s.yyWrites = [yyHomeCount + 1]yyWrite{}
	s.yyIsLent = false // if yyWithLentValues
	lval.yyscanner = s // if yyWithSetterHook
}

// yyWriting returns lval, in which the action is about to write a home.
func (s *yyScanner) yyWriting(lval *yySymType, home int, how yyWrite) *yySymType {
	s.yyNoticeWrites()    // if yyWithLentValues
	defer s.yyWatch(home) // if yyWithLentValues
	if how == yyAsResult {
		s.yySettle(s.yyClaim(false))
	} else if s.yyWrites[home] != yyByLval && home == yyHomeOf(s.yyOwnCode) {
		yyCopyValue(home, &s.yyKept, lval)
	}
	s.yyWrites[home], s.yyHandedOn = how, false
	return lval
}

// yyReading returns lval, from which the action is about to read $$. What it has written there for an emitted token must not show.
func (s *yyScanner) yyReading(lval *yySymType) *yySymType {
	s.yyNoticeWrites() // if yyWithLentValues
	if last := len(s.yyEmitted) - 1; last >= 0 && yyHomeOf(s.yyEmitted[last].code) == yyHomeOf(s.yyOwnCode) {
		s.yySettle(s.yyClaim(false))
		s.yyWatch(0) // if yyWithLentValues
	}
	return lval
}

// yyUsingOwn is told of each use of a $$ that is a variable, and reports whether that has to be loaded from lval first.
func (s *yyScanner) yyUsingOwn(how yyWrite) (wasSet bool) {
	if how != yyNotWritten {
		s.yyWriting(s.yyAction.lval, yyHomeOf(s.yyOwnCode), how)
	}
	wasSet, s.yyOwnWasSet = s.yyOwnWasSet, false
	return wasSet
}

// yySetting returns where a setter is to put the value of a token.
func (s *yyScanner) yySetting(code int) *yySymType { // if yyWithSetterHook
	if code == s.yyOwnCode {
		if s.yyStoreOwn != nil {
			s.yyStoreOwn()
		}
		s.yyOwnWasSet = true
		return s.yyWriting(s.yyAction.lval, yyHomeOf(code), yyByLval)
	}
	if last := len(s.yyEmitted) - 1; last >= 0 && s.yyEmitted[last].code == code && s.yyEmitted[last].isOpen() {
		s.yyEmitted[last].hasValue, s.yyEmitted[last].source = true, yyFromSetter
		return &s.yyEmitted[last].value
	}
	for i := range s.yyGiven {
		if t := &s.yyGiven[i]; t.code == code {
			t.hasValue, t.source = true, yyFromSetter
			return &t.value
		}
	}
	s.yyGiven = append(s.yyGiven, yyToken{code: code, hasValue: true})
	return &s.yyGiven[len(s.yyGiven)-1].value
}

// yyClaim gives the last emitted token what has been written through yylval since, unless it has a value
// of its own and the write may be for another token. It returns the home of what it has given, or 0.
func (s *yyScanner) yyClaim(isLast bool) (home int) {
	if len(s.yyEmitted) == 0 {
		return 0
	}
	t := &s.yyEmitted[len(s.yyEmitted)-1]
	isOpen := t.isOpen() || t.source == yyFromLval && isLast
	if home = yyHomeOf(t.code); !isOpen || s.yyWrites[home] != yyByLval {
		return 0
	}
	t.value, t.hasValue, t.source = *s.yyAction.lval, true, yyFromLval
	for other, how := range s.yyWrites {
		if s.yyHandedOn && other != home && how == yyByLval {
			s.yyWrites[other] = yyTaken // that code was called for this token
		}
	}
	return home
}

// yySettle notes that a token has taken what was written to a home.
func (s *yyScanner) yySettle(home int) {
	if s.yyWrites[home] == yyByLval && s.yyKeepsOwn && home == yyHomeOf(s.yyOwnCode) {
		yyCopyValue(home, s.yyAction.lval, &s.yyKept)
	}
	if s.yyWrites[home] == yyAsResult || s.yyWrites[home] == yyTaken {
		s.yyWrites[home] = yyTaken
	} else {
		s.yyWrites[home] = yyNotWritten
	}
}

// yyValuedToken returns a token that is being emitted, with any value that is waiting for it.
func (s *yyScanner) yyValuedToken(code int) yyToken {
	if s.yyStoreOwn != nil {
		s.yyStoreOwn()
	}
	followsLoan := s.yyNoticeBeforeEmit() // if yyWithLentValues
	defer s.yyWatch(0)                    // if yyWithLentValues
	t, home, claimed := yyToken{code: code}, yyHomeOf(code), s.yyClaim(false)
	if given := s.yyGivenFor(code); given != nil && given.code == code && given.hasValue {
		t.value, t.hasValue, given.hasValue = given.value, true, false
	} else if s.yyWrites[home] != yyNotWritten {
		if t.value, t.hasValue, t.source = *s.yyAction.lval, true, yyFromLval; home == claimed || s.yyWrites[home] != yyByLval {
			t.source = yyFromShared
		}
		s.yySettle(home)
	}
	if yyWithLentValues && followsLoan && claimed == 0 && s.yyIsMember[home] && !t.hasValue {
		t.value, t.hasValue, t.source = *s.yyAction.lval, true, yyFromLoan
	}
	s.yySettle(claimed)
	return t
}

// yyGivenFor returns what a setter has given to a token, or else to another with the same tag, or nil.
func (s *yyScanner) yyGivenFor(code int) (given *yyToken) {
	for i := range s.yyGiven {
		if t := &s.yyGiven[i]; t.code == code {
			return t
		} else if t.hasValue && t.source != yyReserved && yyHomeOf(t.code) == yyHomeOf(code) {
			given = t
		}
	}
	return given
}

// yyEndValues completes the values of the tokens that an action has made. It has ended with a code, and $$ is own.
func (s *yyScanner) yyEndValues(code int, own interface{}) {
	lval := s.yyAction.lval
	s.yyNoticeWrites() // if yyWithLentValues
	s.yyIsLent = false // if yyWithLentValues
	s.yyStoreOwn, s.yyOwnWasSet = nil, false
	if yyWithNameValues && s.yyReadsName {
		code = s.yyOwnCode
	}
	lval.yyscanner = nil // if yyWithSetterHook
	if len(s.yyEmitted)+len(s.yyGiven) > 0 {
		s.yyShareOut(code, own)
	} else if code != 0 && code != s.yyOwnCode {
		yyAdopt(code, lval, own, s.yySlice(s.yyStart, s.yyOffset))
	}
	s.yyWrites = [yyHomeCount + 1]yyWrite{}
}

// yyShareOut is yyEndValues for an action that has emitted a token or called a setter.
func (s *yyScanner) yyShareOut(code int, own interface{}) {
	lval := s.yyAction.lval
	s.yyKeepsOwn = s.yyKeepsOwn && code == s.yyOwnCode
	s.yySettle(s.yyClaim(code == 0))
	for i := range s.yyGiven {
		given := &s.yyGiven[i]
		isMade := given.code == code
		for j := 0; j < len(s.yyEmitted) && !isMade; j++ {
			isMade = s.yyEmitted[j].code == given.code
		}
		if isMade || code == 0 && len(s.yyEmitted) == 0 { // or it waits for a later action
			given.source = yyReserved
		}
	}

	// A token has the other members as the action has left them, unless that went on to write the value of another.
	for i := len(s.yyEmitted) - 1; i >= 0; i-- {
		t, value := &s.yyEmitted[i], *lval
		switch home, given := yyHomeOf(t.code), s.yyGivenFor(t.code); {
		case !t.hasValue, given != nil && given.code == t.code && given.hasValue && t.code != code:
			s.yyGiveValue(t.code, &value, own)
		case t.source != yyFromSetter && s.yyWrites[home] != yyNotWritten && s.yyWrites[home] != yyTaken:
			value = t.value
			value.yyscanner = nil // if yyWithSetterHook
		default:
			if yyWithFallback && t.source == yyFromSetter {
				s.yyStartValue(t.code, &value, own)
			}
			if yyCopyValue(home, &value, &t.value); t.source != yyFromSetter {
				s.yyWrites[home] = yyByLval
			}
		}
		t.value, t.hasValue = value, true
	}

	// A lexer that wraps this one may turn the token into one whose setter the action has called.
	for i := range s.yyGiven {
		if t := &s.yyGiven[i]; t.hasValue {
			s.yyKept = *lval
			yyCopyValue(yyHomeOf(t.code), lval, &t.value)
			yyCopyValue(yyHomeOf(s.yyOwnCode), lval, &s.yyKept)
		}
	}
	if code != 0 && code != s.yyOwnCode {
		s.yyGiveValue(code, lval, own)
	}
	if code != 0 || len(s.yyEmitted) > 0 {
		s.yyGiven = s.yyGiven[:0]
	}
}

func (s *yyScanner) yyGiveValue(code int, value *yySymType, own interface{}) {
	s.yyStartValue(code, value, own)
	if given := s.yyGivenFor(code); given != nil {
		yyCopyValue(yyHomeOf(code), value, &given.value)
		given.hasValue = given.hasValue && given.code != code
	}
}

// yyStartValue gives a token the value that it has without its setter. A keyword gets its value as a name too, which the name's setter may have given.
func (s *yyScanner) yyStartValue(code int, value *yySymType, own interface{}) {
	yyAdopt(code, value, own, s.yySlice(s.yyStart, s.yyOffset))
	if yyWithFallback {
		for i := range s.yyGiven {
			if name := &s.yyGiven[i]; name.hasValue && int(yyFallbacks[yyTokenNumber(code)]) == yyTokenNumber(name.code) {
				s.yyKept = *value
				yyCopyValue(yyHomeOf(name.code), value, &name.value)
				yyCopyValue(yyHomeOf(code), value, &s.yyKept)
			}
		}
	}
}
