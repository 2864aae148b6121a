package runtime // if yyWithRepair

// yyReadAhead is the input from an unexpected token on, as far as it has been read.
type yyReadAhead struct {
	lexer yyLexer
	lval  *yySymType
	queue []yyToken

	meant        int  // if yyWithHelp
	endsAtCursor bool // if yyWithComplete
}

// yyNewReadAhead puts the parser's lookahead back before the queued tokens.
func yyNewReadAhead(m *yyMachine, lexer yyLexer) *yyReadAhead {
	return m.readAhead(lexer, append([]yyToken{m.lookahead(lexer)}, m.queue...))
}

func (m *yyMachine) readAhead(lexer yyLexer, queue []yyToken) *yyReadAhead {
	input := &yyReadAhead{lexer: lexer, lval: m.lval, queue: queue}
	input.endsAtCursor = m.completes // if yyWithComplete
	return input
}

// peek returns the number of the token at an index, reading up to it.
func (in *yyReadAhead) peek(index int) int {
	for index >= len(in.queue) {
		if in.queue[len(in.queue)-1].number == yyEofCode {
			return yyEofCode
		}
		in.queue = yyReadAfter(in.queue, in.lexer, in.lval)
	}
	return in.queue[index].number
}
