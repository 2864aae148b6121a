package runtime // if yyWithPrefixes

import __yystrings__ "strings"

func yyBeginsWith(text, start string, caseless bool) bool {
	return len(text) >= len(start) && (text[:len(start)] == start || caseless && __yystrings__.EqualFold(text[:len(start)], start))
}
