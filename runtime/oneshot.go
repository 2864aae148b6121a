package runtime // if yyWithOneShot

import __yysync__ "sync"

// yySpareParsers holds parsers with wiped stacks, which no user's code has seen.
var yySpareParsers = __yysync__.Pool{New: func() interface{} { return &yyParserImpl{} }}

// yyBorrowParser returns a parser for one parse. Only its lval is new, since a
// lexer may keep a pointer to that. The parse gives the parser back when it ends.
func yyBorrowParser() (*yyParserImpl, *yySymType) {
	return yySpareParsers.Get().(*yyParserImpl), &yySymType{}
}

// returnParser wipes as much of a borrowed parser's stack as has been used.
func (m *yyMachine) returnParser() {
	// Only the bottom entry can have state 0, and a value is written at most one
	// entry ahead of its state.
	used := 2
	for used < yyInitialStackSize && (m.deep != nil || m.shallow[used-1].state != 0) {
		used++
	}
	stack := m.parser.stack[:used]
	for i := range stack {
		stack[i] = yySymType{}
	}
	yySpareParsers.Put(m.parser)
}
