// Package conflicts words what packages cause and fix have found, for y.output, gaur
// explain and the HTML report.
//
// [Title], [Cause], [Stake] and [Advise] return the sentences, which every format shares.
// [Text] lays them out for a terminal, with the rules, examples and derivations
// of each group. For e: e '+' e | 'x' a group begins:
//
//  1. Ambiguity (1 choice)
//     Reduce:  sum.y:2  e: e '+' e •
//     Shift:   sum.y:2  e: e • '+' e
//     Where:   State 4, on '+'
//
// That text opens y.output, where scripts count goyacc's lines by such words as
// "conflict", "shift/reduce" and "state 7". So it uses none of them: a conflict is
// a "choice", and "State" has a capital.
package conflicts
