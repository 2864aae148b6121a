package runtime // if yyWithRepair

// yyReadAhead is the input from an unexpected token on, as far as it has been read.
type yyReadAhead struct {
	lexer yyLexer
	lval  *yySymType
	queue []yyToken
}

// yyNewReadAhead puts the parser's lookahead back before the queued tokens.
func yyNewReadAhead(m *yyMachine, lexer yyLexer) *yyReadAhead {
	return &yyReadAhead{lexer, m.lval, append([]yyToken{yyRecord(lexer, m.parser.char, m.lval)}, m.queue...)}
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
