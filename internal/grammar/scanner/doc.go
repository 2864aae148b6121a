// Package scanner builds the minimal automaton of a grammar's %lexer.
//
// Take the rules
//
//	NAME /[a-z]+/
//	"if"
//	"=="
//
// Characters that no rule tells apart form a class: here the letters, '=' and all
// the rest. The patterns are compiled by regexp/syntax, the subset construction
// makes one deterministic automaton of them, and equivalent states are merged:
//
//	0 -letter-> 1 -letter-> 1     1 accepts NAME
//	0 -'='-> 2 -'='-> 3           3 accepts "=="
//
// The lexer runs it as far as it goes, and takes the last accepting state that it
// passed. "if" has no states of its own: NAME matches it too, so it is a keyword of
// that rule, to be looked up once a NAME has been found. That keeps the automaton
// small where there are hundreds.
//
// A pattern such as /\d+(?=\.\.)/ has a head, which is the token, and a tail, which
// must follow. The automaton reads both. A second one then reads the tail backwards,
// to find where the head ends. A rule with ^ has steps only from the state in which
// a match begins at the start of a line.
package scanner
