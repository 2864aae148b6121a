// Package cause tells why an automaton has conflicts, and what is at stake in them.
// Its verdict is that of every report, of the editor, and of package lalr/explain.
//
// [Explain] groups the conflicts by the rules that compete, finds sentences that
// show each side, and proves ambiguity where it can. [FindHidden] looks at what
// precedence has settled. The searches are bounded by steps and not by time, so the
// same automaton always gives the same report.
//
// # Terms
//
// A conflict has two sides: the reduction by its Rule, and its Rival, which is a
// shift or another reduction. The conflict's token is the lookahead on which they
// compete. The finished parser is the one that gaur would generate, in which
// precedence and yacc's defaults have chosen one side of every conflict.
//
// Cheapest means shortest among the inputs that a user could type; see package shortest.
//
// # A worked example
//
// This grammar has one conflict: on ELSE, in the state after IF cond THEN stmt.
//
//	stmt: IF cond THEN stmt | IF cond THEN stmt ELSE stmt | other ;
//
// First, two parsers leave the conflict, one by each side, and read the same
// symbols until their stacks are equal (unify.go). They assume only as much of
// the stack under the conflict as their reductions need (context.go). With S for
// IF cond THEN, they come to assume S S stmt:
//
//	shift:   S S stmt • ELSE stmt  →  S stmt            →  stmt
//	reduce:  S S stmt • ELSE stmt  →  S stmt ELSE stmt  →  stmt
//
// That proves an ambiguity. To make a sentence of it, the finished parser is run
// backwards from that stack, which gives the tokens before the conflict
// (prefix.go). The cheapest moves from the common stack to acceptance give any
// that must come after (finish.go). The moves are then replayed to build both
// trees (example.go):
//
//	IF cond THEN IF cond THEN other • ELSE other
//
// Without a proof, a search back through the states looks for one stack on which
// the token can follow either side (lane.go). If there is none, the conflict is
// an [Artefact] of the construction; otherwise it is [Undecided].
//
// Last, the parser is run on sentences that need the losing side, to find one that
// it refuses (refused.go) or, for an undecided conflict, one with two parses (splice.go).
//
// examine.go takes one conflict through the searches, and schedule.go shares the
// budget of steps among all of them.
package cause
