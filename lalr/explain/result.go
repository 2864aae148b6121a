package explain

import (
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Report is all that was found out about an automaton.
type Report struct {
	Groups []Group // in the order of their first conflicts
	Inputs []Input // by state
}

// An Input holds the Tokens of a shortest string that leads to a state. It uses the error
// token, or a shift that precedence took away, only if no input can do without. If it
// is very long then Elided is set, and Tokens is only its end.
type Input = cause.Input

// A Group holds the conflicts in which the same rules compete.
type Group struct {
	// Rival is the kind of action that competes with a reduction in each conflict.
	// If it is Reduce, then Reduces holds two rules, the winner first, and Shifts is
	// empty. Otherwise Shifts holds the items that would read the conflicts' tokens.
	// For a dangling else, Reduces holds stmt: IF cond THEN stmt, and Shifts holds
	// stmt: IF cond THEN stmt • ELSE stmt.
	Rival   lalr.ActionKind
	Reduces []spec.RuleID
	Shifts  []lalr.Item

	Conflicts []Conflict // in the automaton's order
	Lead      int        // the index of the conflict that shows the cause best

	// Fixes holds, the best first, those cures of gaur explain that a Fix can express. It
	// is empty if the grammar has been changed since package spec read it.
	Fixes []Fix
}

// A Conflict embeds one of the automaton's conflicts, and adds its Cause and its Examples.
// There is one example if the cause is Ambiguity, and otherwise one for each side, the
// rival's first. A side has none if no sentence takes it, which happens under SLR and
// LR(0), or if its sentence is too long to list.
type Conflict = cause.Conflict

// A Cause is the reason for a conflict. Its String method gives its name in lower case.
type Cause = cause.Cause

// The causes.
const (
	Unexamined = cause.Unexamined // the search did not come to this conflict
	Undecided  = cause.Undecided  // no proof either way; it may need more lookahead
	Artefact   = cause.Artefact   // the construction made it: no one input needs both sides
	Ambiguity  = cause.Ambiguity  // a sentence has two parses that diverge here
)

// An Example is a whole sentence that meets a conflict.
//
//   - Start is its start symbol, and Tokens its tokens without $end.
//   - At is the index of the conflict's token, or len(Tokens) for $end.
//   - Reached is set if the finished parser is known to come to the conflict's state with that token ahead.
//   - Derivations holds two for an ambiguity, the rival's first, and otherwise one.
type Example = cause.Example

// A Derivation has the Tree of the part of a parse that shows one side of a conflict, and
// says whether that side is the Rival. For an ambiguity it is the smallest subtree outside
// which the two parses agree. Otherwise it is the smallest that holds the competing rule,
// the token, and the first token in which the two examples differ.
type Derivation = cause.Derivation

// A Node is a Symbol in a derivation, which derives Example.Tokens[From:To]. Unless it is a
// Leaf, as a token is, it has a Rule and Children. Dot is -1 except at the rule that
// competes, where it counts the children before the point of conflict.
type Node = cause.Node

// A Fix is a change that was made to a copy of the grammar, and seen to remove
// every conflict of its group. It is either a construction or precedence.
type Fix struct {
	Construction lalr.Construction // or ""

	// Lowest and Highest are declarations, such as "%left '+'", to add before and
	// after all the grammar's precedence lines. Either may be "", or several lines.
	Lowest, Highest string
	// PrecRules are to be given "%prec " + Prec, a token that has a precedence by then.
	PrecRules []spec.RuleID
	Prec      string
	// Keeps is the reading that precedence then chooses in the group's Lead: Shift or Reduce.
	Keeps lalr.ActionKind

	Settles int // conflicts outside the group that go too
	Changes int // for precedence: those of them that get another winner
}
