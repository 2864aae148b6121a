package runtime

// yyStartLocation returns where the input begins, unless %initial-action says.
func yyStartLocation() (start yyPosition) {
	if yyWithSpans {
		start = yyLocation{FirstLine: 1, FirstColumn: 1, LastLine: 1, LastColumn: 1}
	}
	return start
}

// yyErrorLocation returns the location of the token error: from the first value
// that recovery pops to the lookahead. stack begins one entry below that value.
func yyErrorLocation(stack []yySymType, lookahead *yySymType) yyPosition {
	rhs := [...]yySymType{stack[0], *lookahead, *lookahead}
	if len(stack) > 1 {
		rhs[1] = stack[1]
	}
	location := rhs[1].yyloc
	yyLocDefault(&location, rhs[:], 2)
	return location
}

// yyWidenError stretches the token error, if it is on top of the stack, over a
// token that recovery discards.
func yyWidenError(frames []yyFrame, values []yySymType, discarded *yySymType) {
	top := len(frames) - 1
	if top > 0 && yyLookUp(&yyRows[frames[top-1].state], yyErrCode) == int(frames[top].state) {
		values[top].yyloc = yyErrorLocation(values[top-1:top+1], discarded)
	}
}

// yyLocateRule sets @$ for a rule that ends at top. It moves @1, whose place that
// takes, to first.
func yyLocateRule(stack []yySymType, top, length int, first *yyPosition) {
	slot := &stack[top+1-length].yyloc
	*first = *slot
	yyLocDefault(first, stack[top-length:top+1], length)
	*first, *slot = *slot, *first
}
