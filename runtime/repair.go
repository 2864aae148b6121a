package runtime

// yyRepaired is what Parse returns for input that had syntax errors, all of
// which it got past.
const yyRepaired = 2

// yyInsertHandler is what a lexer implements to give a value to a token that a
// repair inserts. Without it the value is zero.
type yyInsertHandler interface {
	FillInserted(code int, lval *yySymType)
}

// yyEdit is a step of a repair. The steps begin at the unexpected token.
type yyEdit struct {
	Kind  yyEditKind
	Token yyTerminal
}

// yyEditKind says what a step does with its token.
type yyEditKind string

const (
	yyInsert yyEditKind = "insert"
	yyDelete yyEditKind = "delete"
	yyKeep   yyEditKind = "keep" // passes over a token, to an edit after it
)

// yyQueued is a token that the parser has yet to take.
type yyQueued struct {
	code, token int
	value       yySymType
}

// yyRepairer stands between the lexer and the parser. It holds the tokens that a
// repair has read ahead or inserted.
type yyRepairer struct {
	queue []yyQueued

	// unproven counts the tokens until the last repair has been carried out. An
	// error before that is an action's doing, and a repair would only repeat it.
	unproven int

	// debt is the steps that earlier searches took and later ones have to do
	// without, so that hopeless input does not cost a full search at each error.
	debt int
}

// next reads a token.
func (r *yyRepairer) next(lexer yyLexer, lval *yySymType) (code int) {
	if len(r.queue) == 0 {
		r.unproven = 0
		return lexer.Lex(lval)
	}
	code, *lval = r.queue[0].code, r.queue[0].value
	r.queue = r.queue[1:]
	r.unproven--
	return code
}

// peek returns the number of the token at an index of the queue, reading up to it.
func (r *yyRepairer) peek(lexer yyLexer, lval *yySymType, index int) int {
	for index >= len(r.queue) {
		last := &r.queue[len(r.queue)-1]
		if last.token == yyEofCode {
			return yyEofCode
		}
		*lval = last.value // the lexer finds what it left
		r.queue = append(r.queue, yyQueue(lexer.Lex(lval), lval))
	}
	return r.queue[index].token
}

func yyQueue(code int, lval *yySymType) yyQueued {
	if code < 0 {
		code = 0 // which, unlike a negative code, the parser reads only once
	}
	return yyQueued{code, yyTokenNumber(code), *lval}
}

// putBack makes the lookahead the first token of the queue.
func (r *yyRepairer) putBack(parser *yyParserImpl) {
	r.queue = append([]yyQueued{yyQueue(parser.char, &parser.lval)}, r.queue...)
}

// repair reports the error at the lookahead, and edits the input if it finds a
// way to go on. Otherwise it leaves the lookahead as it was.
func (r *yyRepairer) repair(parser *yyParserImpl, lexer yyLexer, frames []yyFrame, token int) bool {
	e := parser.yyDescribeError(frames, token)
	var moves []yyMove
	if r.unproven <= 0 {
		r.putBack(parser)
		if r.debt -= yySearchSteps / 16; r.debt < 0 {
			r.debt = 0
		}
		search := yyNewSearch(frames, func(index int) int { return r.peek(lexer, &parser.lval, index) })
		moves = search.run(yySearchSteps - r.debt)
		r.debt += search.steps
		if moves == nil {
			r.next(lexer, &parser.lval)
		}
	}
	if moves != nil {
		e.Repairs = r.apply(lexer, moves)
		parser.lval = e.Value
	}
	separator := "; "
	for _, edit := range e.Repairs {
		e.Message += separator + string(edit.Kind) + " " + edit.Token.Name
		separator = ", "
	}
	yyReport(lexer, e)
	return moves != nil
}

// apply edits the queue.
func (r *yyRepairer) apply(lexer yyLexer, moves []yyMove) (edits []yyEdit) {
	var edited []yyQueued
	rest := r.queue
	for _, move := range moves {
		subject, kind := rest[0], yyKeep
		switch {
		case move == yyDeleteMove:
			kind, rest = yyDelete, rest[1:]
		case move == yyShiftMove:
			edited, rest = append(edited, subject), rest[1:]
		default:
			subject, kind = yyInserted(lexer, int(move), &rest[0].value), yyInsert
			edited = append(edited, subject)
		}
		edits = append(edits, yyEdit{kind, yyTerminalOf(subject.token, subject.code)})
	}
	r.queue, r.unproven = append(edited, rest...), len(edited)+2
	return edits
}

// yyInserted makes up a token that is to stand before the one with a value.
func yyInserted(lexer yyLexer, token int, before *yySymType) yyQueued {
	inserted := yyQueued{code: int(yyCodeOf[token]), token: token}
	if yyWithLocations {
		inserted.value.yyloc = before.yyloc
	}
	if yyWithSpans {
		at := &inserted.value.yyloc
		at.LastLine, at.LastColumn = at.FirstLine, at.FirstColumn
	}
	if handler, ok := lexer.(yyInsertHandler); ok {
		handler.FillInserted(inserted.code, &inserted.value)
	}
	return inserted
}

// yyShiftsError reports whether recovery by an error rule would find a state.
func yyShiftsError(frames []yyFrame) bool {
	for i := len(frames) - 1; i >= 0; i-- {
		if yyIsShift(yyLookUp(&yyRows[frames[i].state], yyErrCode)) {
			return true
		}
	}
	return false
}

// drop discards the lookahead, and all that follows until the parser can go on.
// It reports whether there is such a place.
func (r *yyRepairer) drop(parser *yyParserImpl, lexer yyLexer, frames []yyFrame) bool {
	r.putBack(parser)
	peek := func(index int) int { return r.peek(lexer, &parser.lval, index) }
	for search := yyNewSearch(frames, peek); peek(0) != yyEofCode; {
		peek(1)
		r.queue = r.queue[1:]
		if search.goesOn() {
			return true
		}
	}
	return false
}
