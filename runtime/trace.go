package runtime

import __yyfmt__ "fmt"

// The lines that yyDebug prints are goyacc's.

func yyTraceError(state, token int) {
	if yyDebug >= 1 {
		__yyfmt__.Println(yyStatname(state), "saw", yyTokname(token))
	}
}

func yyTraceReduction(state, rule int) {
	if yyDebug >= 2 {
		__yyfmt__.Printf("reduce %d in:\n\t%s\n", rule, yyStatname(state))
	}
}

func yyTracePop(state int) {
	if yyDebug >= 2 {
		__yyfmt__.Println("error recovery pops state", state)
	}
}

func yyTraceDiscard(token int) {
	if yyDebug >= 2 {
		__yyfmt__.Println("error recovery discards", yyTokname(token))
	}
}

func yyTraceToken(token, code int) {
	if yyDebug >= 3 {
		__yyfmt__.Printf("lex %s(%d)\n", yyTokname(token), uint(code))
	}
}

func yyTraceState(state, token int) {
	if yyDebug >= 4 {
		__yyfmt__.Println("char", yyTokname(token), "in", yyStatname(state))
	}
}
