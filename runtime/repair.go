package runtime // if yyWithRepair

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

// yyRepairer edits the input, by way of the machine's queue.
type yyRepairer struct {
	// unproven counts the tokens that the parser has yet to read of the last repair.
	// The search has shown that they fit, so only an action can cause an error among
	// them, as with yyclearin. Another search would find the same repair again.
	unproven int

	// debt is the steps that earlier searches took. It is taken off the budget of later
	// ones, so that hopeless input does not cost a full search at each error.
	debt int

	unmended bool // the lookahead is an error for which there was no repair
	ended    bool // the last error was at the end of the input
}

// noteRead is told of each token that the parser reads.
func (r *yyRepairer) noteRead(fromQueue bool) {
	if r.unmended, r.unproven = false, r.unproven-1; !fromQueue {
		r.unproven = 0
	}
}

// isStuck reports whether an error is one that has been dealt with already. An
// action can bring it back, with yyerrok or by spoiling its repair.
func (r *yyRepairer) isStuck(token int) bool {
	return r.unmended || r.unproven > 0 || r.ended && token == yyEofCode
}

// repair reports the error at the lookahead, and edits the input if it finds a
// way to go on. Otherwise it leaves the lookahead as it was.
func (r *yyRepairer) repair(m *yyMachine, lexer yyLexer, frames []yyFrame) bool {
	e := m.describeError(lexer, frames)
	input := yyNewReadAhead(m, lexer)
	unexpected := input.queue[0]
	input.meant = e.meant // if yyWithHelp
	if edits := r.search(m.lasting(frames), m.shortcuts, input); edits != nil {
		e.Repairs, m.queue = r.apply(edits, input)
		yyPlaceInserted(e.Repairs, m.queue, m.values[len(frames)-1].yyloc.End) // if yyWithTree
	} else {
		m.queue = input.queue[1:]
	}
	unexpected.show(lexer, m.lval, len(m.queue) > 0)
	if yyWithHelp {
		e.addRepairs()
	} else {
		e.Message += yyWordRepairs(e.Repairs)
	}
	mended := e.Repairs != nil
	r.unmended, r.ended = !mended, m.token == yyEofCode
	yyReport(lexer, e)
	return mended
}

func yyWordRepairs(steps []yyEdit) (text string) {
	separator := "; "
	for _, edit := range steps {
		text += separator + string(edit.Kind) + " " + yySpell(edit.Token)
		separator = ", "
	}
	return text
}

// search looks for a repair. Two searches may take all their steps;
// after that each error brings only a small allowance.
func (r *yyRepairer) search(frames []yyFrame, shortcuts *yyShortcuts, input *yyReadAhead) []yyPath {
	if r.debt -= yySearchSteps / 128; r.debt < 0 {
		r.debt = 0
	}
	budget := 2*yySearchSteps - r.debt
	if budget > yySearchSteps {
		budget = yySearchSteps
	}
	search := yyNewSearch(frames, shortcuts, input, budget)
	edits := search.run()
	if r.debt += search.steps; r.debt > 2*yySearchSteps {
		r.debt = 2 * yySearchSteps
	}
	return edits
}

// apply returns the steps of a repair, and the input as that has it.
func (r *yyRepairer) apply(repair []yyPath, input *yyReadAhead) (steps []yyEdit, edited []yyToken) {
	index := 0
	step := func(kind yyEditKind, subject yyToken) {
		steps = append(steps, yyEdit{kind, yyTerminalOf(subject.number, subject.code)})
		if kind != yyDelete {
			edited = append(edited, subject)
		}
		if kind != yyInsert {
			index++
		}
	}
	for i, p := range repair {
		for i > 0 && index < int(repair[i-1].index) {
			step(yyKeep, input.queue[index])
		}
		if p.edit == yyDeletion {
			step(yyDelete, input.queue[index])
		} else {
			step(yyInsert, yyInserted(input.lexer, int(p.edit), &input.queue[index]))
		}
	}
	r.unproven = len(edited) + 2
	return steps, append(edited, input.queue[index:]...)
}

// yyInserted makes up a token that is to stand before another.
func yyInserted(lexer yyLexer, token int, before *yyToken) yyToken {
	inserted := yyToken{code: int(yyCodeOf[token]), number: token}
	inserted.start, inserted.end = before.start, before.start // if yyWithScanner
	if yyWithLocations {
		inserted.value.yyloc = before.value.yyloc
	}
	if yyWithSpans {
		at := &inserted.value.yyloc
		at.LastLine, at.LastColumn = at.FirstLine, at.FirstColumn // if yyWithLines
		at.End = at.Start                                         // if yyWithOffsets
	}
	if handler, ok := lexer.(yyInsertHandler); ok {
		handler.FillInserted(inserted.code, &inserted.value)
	}
	return inserted
}

// yyPlaceInserted puts each inserted token at the end of the one before it, so that a node does not reach over the comments after it.
func yyPlaceInserted(steps []yyEdit, edited []yyToken, end int) { // if yyWithTree
	for _, step := range steps {
		if at := &edited[0].value.yyloc; step.Kind == yyInsert {
			at.Start, at.End, edited = end, end, edited[1:]
		} else if step.Kind == yyKeep {
			end, edited = at.End, edited[1:]
		}
	}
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
func (r *yyRepairer) drop(m *yyMachine, lexer yyLexer, frames []yyFrame) (found bool) {
	input := yyNewReadAhead(m, lexer)
	for search := yyNewSearch(m.lasting(frames), m.shortcuts, input, 0); !found && input.peek(0) != yyEofCode; {
		search.peek(yyPlace{stack: search.start(), index: 1}) // so that the queue is never empty
		input.queue = input.queue[1:]
		search.tentatively(func() { found = search.goesOn(yyPlace{stack: search.start()}) })
	}
	m.queue = input.queue
	return found
}

// lasting returns the parser's stack in memory that a search may point to. The first
// few entries are in the machine, which would otherwise have to live on the heap.
func (m *yyMachine) lasting(frames []yyFrame) []yyFrame {
	if m.deep != nil {
		return m.deep[:len(frames)]
	}
	return append([]yyFrame(nil), frames...)
}
