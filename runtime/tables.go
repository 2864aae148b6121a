package runtime

// The tables.
//
// yyRows has a row for each state. After those come one that fails, one that
// accepts and some that only reduce, so that every action is the index of a row:
// below yyStateCount, a shift.
//
// yyActions holds the actions of all states, interleaved. A state's action on a
// token is at row.actions+token, if the low bits there are that token. Otherwise
// the row's own rule applies, and rule 0 is a syntax error. Where row.actions is
// 0, nothing matches, and the state reads no token.
//
// Under %glr-parser the rows from yyFirstConflictRow on each stand for a conflict.
// They have rule 0, and yySides lists their actions.
//
// yyGotos is interleaved likewise, by row.gotos+nonterminal. It needs no check,
// since a goto that the parser looks for is always there.
//
// yyCodes is a hash table from the lexer's codes to the tokens' numbers. Codes
// of the usual kinds are found in the first place that is tried.
const (
	yyTokenMask = 1<<yyTokenBits - 1
	yyDefault   = -1
	yyFailRow   = yyStateCount
	yyAcceptRow = yyStateCount + 1

	yyTooAmbiguous = -2 // if yyWithGLR

	yyEofCode     = 1
	yyErrCode     = 2
	yyUnknownCode = 3
	yyFirstCode   = 4 // the first token of the grammar's own
	yyPrivate     = 57344
)

// yyLookUp returns the action of a row on a token, or yyDefault.
func yyLookUp(row *yyRow, token int) int {
	if entry := yyActions[int(row.actions)+token]; int(entry&yyTokenMask) == token {
		return int(entry >> yyTokenBits)
	}
	return yyDefault
}

// yyIsShift reports whether what yyLookUp returned is a shift.
func yyIsShift(action int) bool { return 0 <= action && action < yyStateCount }

// yyGoto returns the state that a nonterminal leads to.
func yyGoto(from yyFrame, nonterminal int) int {
	return int(yyGotos[int(from.gotos)+nonterminal])
}

// yyCodeSlot returns where a code is first tried, modulo the size of yyCodes.
func yyCodeSlot(code int) int {
	return code + code>>yyCodeShift*yyCodeSpread
}

// yyTokenNumber returns the number of the token that has a code.
func yyTokenNumber(code int) int {
	if code <= 0 {
		return yyEofCode
	}
	for slot := yyCodeSlot(code); ; slot += yyCodeStride {
		entry := yyCodes[slot&(len(yyCodes)-1)]
		if entry == 0 {
			return yyUnknownCode
		}
		if int(entry>>yyTokenBits) == code {
			return int(entry & yyTokenMask)
		}
	}
}

// yylex1 reads a token, and returns its code and its number.
func yylex1(lexer yyLexer, lval *yySymType) (code, token int) {
	code = lexer.Lex(lval)
	token = yyTokenNumber(code)
	yyTraceToken(token, code)
	return code, token
}
