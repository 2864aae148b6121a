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

// An Input is a shortest string of tokens that leads to a state. It uses the
// error token, or a shift that precedence took away, only if no input can do
// without.
type Input struct {
	Tokens []spec.SymbolID
	Elided bool // it is very long, and Tokens is only its end
}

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

// A Conflict is one of the automaton's conflicts, with its cause.
type Conflict struct {
	lalr.Conflict
	Cause Cause

	// Examples holds one sentence if Cause is Ambiguity, and otherwise one for
	// each side, the rival's first. A side has none if no sentence takes it,
	// which happens under SLR and LR(0), or if its sentence is too long to list.
	Examples []Example
}

// A Cause is the reason for a conflict.
type Cause uint8

// The causes.
const (
	Unexamined Cause = iota // the search did not come to this conflict
	Undecided               // no proof either way; it may need more lookahead
	Artefact                // the construction made it: no one input needs both sides
	Ambiguity               // a sentence has two parses that diverge here
)

// String returns the name of the cause, in lower case.
func (c Cause) String() string { return cause.Cause(c).String() }

// An Example is a whole sentence that meets a conflict.
type Example struct {
	Start  spec.SymbolID
	Tokens []spec.SymbolID // without $end
	At     int             // the index of the conflict's token; len(Tokens) for $end

	// Reached is set if the finished parser, with its precedence and defaults,
	// is known to come to the conflict's state with Tokens[At] ahead.
	Reached bool

	// Derivations holds two for an ambiguity, the rival's first, and otherwise one.
	Derivations []Derivation
}

// A Derivation is the part of a parse that shows one side of a conflict. For an
// ambiguity it is the smallest subtree outside which the two parses agree.
// Otherwise it is the smallest that holds the competing rule, the token, and
// the first token in which the two examples differ.
type Derivation struct {
	Rival bool // it takes the conflict's Rival, and not the reduction by its Rule
	Tree  *Node
}

// A Node is a symbol in a derivation.
type Node struct {
	Symbol   spec.SymbolID
	From, To int // it derives Example.Tokens[From:To]; $end derives none

	// A nonterminal whose inside does not matter is a leaf, like a token.
	Leaf     bool
	Rule     spec.RuleID // unless Leaf
	Children []*Node

	// Dot is -1 except at the rule that competes, where it counts the children
	// before the point of conflict.
	Dot int
}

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
