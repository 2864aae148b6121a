// Package recipe says what each rule of a grammar was made from, and so which
// written actions belong to it. Take
//
//	%inline sign
//	number: sign DIGITS { $$ = $1 * $2 } ;
//	sign: %empty { $$ = 1 } | '-' { $$ = -1 } ;
//
// The parser has the rule number: '-' DIGITS. Its recipe is the written alternative
// of number, with two operands. The first is inlined, and is the second alternative
// of sign, whose one operand is on the stack. So is DIGITS. A rule without shorthand
// has a recipe too, in which every operand is on the stack.
package recipe

import (
	"iter"

	"github.com/gaur-yacc/gaur/internal/syntax/action"
)

// A Recipe is that of one rule.
type Recipe struct {
	// For a mid-rule action, the operands are the symbols before it, or none if it looks at none.
	Phrase

	// For a mid-rule action, Before is how many symbols of its host rule lie below it on the stack,
	// and Skipped how many of those come before the first operand, as it may stand in an inlined alternative.
	IsMidRule       bool
	Before, Skipped int

	// A rule of a tail only notes that the choice with a number has taken a branch.
	// spec/expand.go says what a tail is.
	IsTail         bool
	Choice, Branch int
}

// A Phrase is one use of a written alternative.
type Phrase struct {
	Line     int
	Operands []Operand
	Action   *action.Action // or nil

	// Passes is the number, from 1, of the operand whose value the phrase starts with. It is
	// 0 for shorthand that starts as zero, and for an alternative whose $1 has another tag.
	Passes int

	// IsFlat reports that all operands are on the stack.
	IsFlat bool
}

// An Operand is a symbol of a written alternative: what its action calls $n.
type Operand struct {
	Tag    action.Tag
	Symbol int32 // the spec.SymbolID of one that is on the stack

	// Phrases is empty for an operand that is on the stack. For an inlined one it holds the
	// alternative that this rule has or, if that is chosen while parsing, all of them.
	Phrases  []*Phrase
	IsChosen bool
	Choice   int // the number under which a tail notes the alternative

	IsShorthand bool // it is an option, a group or a list
}

// All yields a phrase and those inside it, in the order in which their actions run.
func (p *Phrase) All() iter.Seq[*Phrase] {
	return func(yield func(*Phrase) bool) { p.each(yield) }
}

func (p *Phrase) each(yield func(*Phrase) bool) bool {
	for i := 0; !p.IsFlat && i < len(p.Operands); i++ {
		for _, inner := range p.Operands[i].Phrases {
			if !inner.each(yield) {
				return false
			}
		}
	}
	return yield(p)
}

// WrittenActions yields the user's actions that may run when the rule is reduced, in order.
func (r *Recipe) WrittenActions() iter.Seq[*action.Action] {
	return func(yield func(*action.Action) bool) {
		for p := range r.All() {
			// Inlined actions before a mid-rule action run at the end of the host rule.
			runs := p == &r.Phrase || !r.IsMidRule
			if runs && p.Action != nil && !p.Action.Supplied && !yield(p.Action) {
				return
			}
		}
	}
}
