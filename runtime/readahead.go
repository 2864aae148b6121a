package runtime // if yyWithRepair

// yyReadAhead is the input from an unexpected token on, as far as it has been read.
type yyReadAhead struct {
	lexer yyLexer
	lval  *yySymType
	queue []yyQueued
}

// yyNewReadAhead puts the parser's lookahead back before the queued tokens.
func yyNewReadAhead(m *yyMachine, lexer yyLexer) *yyReadAhead {
	return &yyReadAhead{lexer, m.lval, append([]yyQueued{yyQueue(m.parser.char, m.lval)}, m.queue...)}
}

// peek returns the number of the token at an index, reading up to it.
func (in *yyReadAhead) peek(index int) int {
	for index >= len(in.queue) {
		last := &in.queue[len(in.queue)-1]
		if last.token == yyEofCode {
			return yyEofCode
		}
		*in.lval = last.value // the lexer finds what it left
		in.queue = append(in.queue, yyQueue(in.lexer.Lex(in.lval), in.lval))
	}
	return in.queue[index].token
}
