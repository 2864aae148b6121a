// Package simulate runs a grammar's parser without generating it.
//
// A [Parser] is the one LR stepper. It holds a stack of states and makes the
// moves that an automaton's table gives. With the grammar
//
//	sum: sum '+' NUM | NUM ;
//
// four calls of [Parser.Feed] parse NUM '+' NUM:
//
//	Feed(NUM)    Shifted    shifts NUM
//	Feed('+')    Shifted    reduces by sum: NUM, and shifts '+'
//	Feed(NUM)    Shifted    shifts NUM
//	Feed($end)   Accepted   reduces by sum: sum '+' NUM, and accepts
//
// A caller that wants to see or choose each move uses [Parser.Action],
// [Parser.Shift] and [Parser.Reduce] instead. Copying a Parser forks it, so
// trying a token, or the other side of a conflict, costs no copy of the stack.
//
// A [Backtracker] does so for the sides of conflicts, as %glr-parser does.
//
// [ErrorSites] runs the examples of %error directives on a Parser. [TraceLR] adds
// error recovery and records every step, and [TraceLL1] makes the same kind of
// record of the predictive parser.
package simulate
