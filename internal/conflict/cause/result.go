package cause

import (
	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Report is all that was found out about an automaton.
type Report struct {
	Groups []Group // those that refuse a sentence first, then the largest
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

	// Refused is a sentence of the grammar that the parser refuses because of these
	// conflicts, or nil if none was found.
	Refused *sentences.Sentence

	// Unambiguous reports that Refused has just one parse, which a parser with
	// more lookahead would find. That can be so in an ambiguous group too.
	Unambiguous bool

	// Searched is false if the budget ran out before the search for Refused.
	Searched bool

	// Settled reports that the grammar has %glr-parser and none of the conflicts is
	// proved ambiguous, so that the parser settles them by reading ahead.
	Settled bool
}

// Cause returns the most serious cause among the conflicts.
func (g *Group) Cause() Cause { return g.Conflicts[g.Lead].Cause }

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

// The causes. Their numbers are those of package lalr/explain.
const (
	Unexamined Cause = iota // the search did not come to this conflict
	Undecided               // no proof either way; it may need more lookahead
	Artefact                // the construction made it: no one input needs both sides
	Ambiguity               // a sentence has two parses that diverge here
)

// String returns the name of the cause, in lower case.
func (c Cause) String() string {
	switch c {
	case Undecided:
		return "undecided"
	case Artefact:
		return "artefact"
	case Ambiguity:
		return "ambiguity"
	}
	return "unexamined"
}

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
