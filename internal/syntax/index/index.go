// Package index says what each name in the text of a grammar stands for.
//
// A spec.Grammar holds the rules after shorthand is expanded, and no longer knows
// where their symbols were written. An editor needs just that, and gets it from
// the details of a spec.Reading.
package index

import (
	"sort"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// An Index holds as much as could be read, whatever errors the grammar has.
type Index struct {
	Names       []*Name      // those that are written, in order of first appearance
	Occurrences []Occurrence // in the order of the text
	Refs        []Ref        // likewise

	Variables    []string // what %define can set
	BuiltInLists []string // separated_list and its kin
}

// A Name is something that a grammar can name.
type Name struct {
	Kind Kind
	Text string // a literal has its quotes; shorthand is spelt out, as in item*
	Value

	// Defined is false of a nonterminal without rules, and of a mode without a %mode.
	Defined bool

	// Scope is the text in which a Label or a Parameter can be used.
	Scope syntax.Span

	// ID is the spec.SymbolID of a token or a nonterminal, or else NoID. An inlined
	// nonterminal has none, and has the symbols of its alternatives instead.
	ID           int32
	Alternatives [][]*Name
}

// NoID is the ID of a name that is not among the symbols of the spec.Grammar.
const NoID = -1

// A Value is the tag of a symbol, as in a spec.Tag. Either part may be "".
type Value struct{ Member, Type string }

// A Kind says what a Name names.
type Kind uint8

// The kinds of Name.
const (
	Token Kind = iota
	Nonterminal
	MidRuleAction
	Template  // a %rule
	Parameter // of a %rule
	Label     // the left of expr[left]
	Member    // of a %union
	Mode      // of a %lexer
	Fragment  // likewise
)

// An Occurrence is a place where a name, or the alias of a token, is written. That
// of a label, a member or a reference leaves out the signs around the name.
type Occurrence struct {
	syntax.Span
	Name *Name
	Role Role
}

// A Role says what an occurrence does for its name.
type Role uint8

// The roles. Of two, the later says more about the name.
const (
	Use         Role = iota
	UseInAction      // $name or @name
	Declaration      // in %type or %left, say
	Definition       // the left side of a rule, or a name after %token
)

// A Ref is a reference in an action, such as $3, $$ or @left, that fits its rule.
type Ref struct {
	syntax.Span
	Number   int // the n of $n, also where a name stands for it
	ByName   bool
	Result   bool // it is the rule's own value or location, and has no Number
	Location bool // it begins with @

	// Operand is the text of the symbol or the action that it refers to. It is empty
	// for the result, and for what lies below the rule.
	Operand syntax.Span

	// Targets holds what it stands for. There is more than one only in a %rule,
	// which is read once for each list of arguments.
	Targets []Target
}

// A Target is the symbol of a reference, and the tag that it is read with.
type Target struct {
	Symbol *Name // nil below the rule, as for $0
	Value
}

// OccurrenceAt returns the occurrence that holds an offset or ends there, or nil.
func (x *Index) OccurrenceAt(offset int) *Occurrence {
	i := sort.Search(len(x.Occurrences), func(i int) bool { return x.Occurrences[i].Start > offset }) - 1
	if i < 0 || x.Occurrences[i].End < offset {
		return nil
	}
	return &x.Occurrences[i]
}

// RefAt returns the reference that holds an offset or ends there, or nil.
func (x *Index) RefAt(offset int) *Ref {
	i := sort.Search(len(x.Refs), func(i int) bool { return x.Refs[i].Start > offset }) - 1
	if i < 0 || x.Refs[i].End < offset {
		return nil
	}
	return &x.Refs[i]
}

// OccurrencesOf returns those of one name.
func (x *Index) OccurrencesOf(name *Name) (list []Occurrence) {
	for _, o := range x.Occurrences {
		if o.Name == name {
			list = append(list, o)
		}
	}
	return list
}
