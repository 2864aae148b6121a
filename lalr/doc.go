// Package lalr builds the LR automaton of a grammar and resolves its conflicts.
//
// It sees symbols, rules and precedence, and never Go code. The states of the
// default construction, their numbers, their default reductions and the counts of
// conflicts are goyacc's.
//
// # A worked example
//
// [Build] takes three steps, shown here for
//
//	%left '+'
//	%%
//	e: e '+' e | 'x' ;
//
// First it finds the LR(0) states (lr0.go). An item is a rule with a dot that
// marks how much of it has been read. A state is known by its kernel, the items
// that the transition into it has advanced. Its closure adds the rules of each
// nonterminal that comes after a dot. After e '+' e the kernel is
//
//	e: e • '+' e
//	e: e '+' e •
//
// Then it gives each completed item its lookaheads, the tokens on which it may be
// reduced: here '+' and $end. The constructions differ only in this step. LALR
// keeps the states as they are (lookahead.go). Canonical LR(1) makes a copy of a
// state for each set of lookaheads (canonical.go), and IELR only where that
// changes an action (annotate.go, ielr.go). The LR(0) state is the core of its
// copies.
//
// Last it chooses one action for each token (resolve.go). On '+' this state could
// shift or reduce. %left says to reduce, which is recorded as a [Resolution].
// Without that line the parser would shift, and there would be a [Conflict].
package lalr
