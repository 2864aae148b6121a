package runtime

import __yyfmt__ "fmt"

// yyStatenames is empty, as in goyacc; the numbers of states are y.output's.
var yyStatenames = [...]string{}

// yyTokname returns the name of the token that has a number.
func yyTokname(token int) string {
	if 0 < token && token <= len(yyToknames) && yyToknames[token-1] != "" {
		return yyToknames[token-1]
	}
	return __yyfmt__.Sprint("tok-", token)
}

// yyStatname returns the name of a state.
func yyStatname(state int) string {
	if names := yyStatenames[:]; 0 <= state && state < len(names) && names[state] != "" {
		return names[state]
	}
	return __yyfmt__.Sprint("state-", state)
}

// yyErrorMessage words the syntax error of meeting a token in a state.
func yyErrorMessage(state, token int) string {
	if !yyErrorVerbose {
		return "syntax error"
	}
	if text, ok := yyOwnMessage(state, token); ok {
		return "syntax error: " + text
	}
	message, separator := "syntax error: unexpected "+yyTokname(token), ", expecting "
	for _, expected := range yyFewExpected(&yyRows[state]) {
		message += separator + yyTokname(expected)
		separator = " or "
	}
	return message
}

// yyOwnMessage returns the text that a %error directive gives to an error.
func yyOwnMessage(state, token int) (string, bool) {
	for i := range yyErrorMessages {
		if m := &yyErrorMessages[i]; m.state == state && m.token == token {
			return m.msg, true
		}
	}
	return "", false
}

// yyFewExpected returns the tokens that a row shifts and then those on which it
// reduces, but none if they are more than four or a default hides some.
func yyFewExpected(row *yyRow) []int {
	var shifted, reduced []int
	for token := yyFirstCode; token <= len(yyToknames); token++ {
		switch next := yyLookUp(row, token); {
		case next > yyAcceptRow:
			reduced = append(reduced, token)
		case yyIsShift(next):
			shifted = append(shifted, token)
		}
		if len(shifted)+len(reduced) > 4 || row.rule != 0 {
			return nil
		}
	}
	return append(shifted, reduced...)
}
