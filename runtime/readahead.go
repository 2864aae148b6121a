package runtime // if yyWithRepair

// yyQueued is a token that the parser has yet to take.
type yyQueued struct {
	code, token int
	value       yySymType
}

// yyReadAhead is the input from an unexpected token on, as far as it has been read.
type yyReadAhead struct {
	lexer yyLexer
	lval  *yySymType
	queue []yyQueued
}

// yyNewReadAhead puts the parser's lookahead back before some queued tokens.
func yyNewReadAhead(m *yyMachine, lexer yyLexer, queue []yyQueued) *yyReadAhead {
	in := &yyReadAhead{lexer: lexer, lval: m.lval}
	in.add(m.parser.char)
	in.queue = append(in.queue, queue...)
	return in
}

func (in *yyReadAhead) add(code int) {
	if code < 0 {
		code = 0 // which, unlike a negative code, the parser reads only once
	}
	in.queue = append(in.queue, yyQueued{code, yyTokenNumber(code), *in.lval})
}

// peek returns the number of the token at an index, reading up to it.
func (in *yyReadAhead) peek(index int) int {
	for index >= len(in.queue) {
		last := &in.queue[len(in.queue)-1]
		if last.token == yyEofCode {
			return yyEofCode
		}
		*in.lval = last.value // the lexer finds what it left
		in.add(in.lexer.Lex(in.lval))
	}
	return in.queue[index].token
}
