package runtime // if yyWithQueue

// yyQueued is a token that has been read ahead, or that a repair has inserted.
type yyQueued struct {
	code, token int
	value       yySymType
}

func yyQueue(code int, lval *yySymType) yyQueued {
	if code < 0 {
		code = 0 // which, unlike a negative code, the parser reads only once
	}
	return yyQueued{code, yyTokenNumber(code), *lval}
}

// dequeue makes the first token of the queue the lookahead.
func (m *yyMachine) dequeue() {
	m.parser.char, *m.lval = m.queue[0].code, m.queue[0].value
	m.queue[0].value = yySymType{} // the memory may be used again
	m.queue = m.queue[1:]
	m.dequeued++
}
