package runtime // if yyWithLocations

// yyStartLocation returns where the input begins, unless %initial-action says.
func yyStartLocation() (start yyPosition) {
	if yyWithLines {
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

// widenError stretches the token error over the lookahead, which recovery is
// about to discard. No token has been shifted since, so all that lies above the
// error is empty, and moves to its new end. An error that is reduced stays as it was.
func (m *yyMachine) widenError(frames []yyFrame) {
	at := m.errorAt
	if at == 0 || at >= len(frames) || yyLookUp(&yyRows[frames[at-1].state], yyErrCode) != int(frames[at].state) {
		return
	}
	m.values[at].yyloc = yyErrorLocation(m.values[at-1:at+1], m.lval)
	for at++; at < len(frames); at++ {
		yyLocDefault(&m.values[at].yyloc, m.values[at-1:at], 0)
	}
}
