// Package written describes the rules of a grammar as they were before their
// shorthand was expanded, for those who show or draw them. The rule
//
//	call: NAME '(' separated_list(',', expr) ')' ;
//
// is two rules to the parser, with the list and without. Here both lead to one
// Form, whose third Part is a choice between nothing and a loop.
//
// Package spec fills these types in, so they have plain numbers for its SymbolID
// and RuleID. The JSON names are those that the HTML report reads.
package written

// A Grammar holds the forms of one spec.Grammar.
type Grammar struct {
	// Forms may share parts, and one may hold itself inside a loop.
	Forms []Form `json:"forms"`

	// Rules holds the right side of each rule that was written with shorthand.
	Rules map[int32]Part `json:"rules"`

	// Helpers holds the nonterminals that shorthand needs.
	Helpers map[int32]Helper `json:"helpers"`
}

// A Part is the number of a symbol or, if negative, ^i for Forms[i].
type Part int32

// A Form is a choice among sequences, or else a loop.
type Form struct {
	Name    string   `json:"name,omitempty"` // of an inlined nonterminal or %rule
	Choices [][]Part `json:"choices,omitempty"`

	// Loop holds the item, which comes once or more, and then any separator.
	Loop []Part `json:"loop,omitempty"`
}

// A Helper is a nonterminal that the grammar's author did not define.
type Helper struct {
	Kind HelperKind `json:"-"`
	Form Part       `json:"form,omitempty"` // what a list is named after; 0 for a Tail
}

// A HelperKind says what a Helper derives.
type HelperKind uint8

// The kinds of Helper.
const (
	List        HelperKind = iota // just what its name says, as x+ does
	ItemsOfList                   // one or more items of the list in its name, such as x*
	Tail                          // the rest of a rule that has too many options to write them out
)
