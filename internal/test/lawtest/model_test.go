package lawtest

import (
	"math/rand/v2"
	"reflect"
	"slices"
)

// A program is the meaning of a grammar file, apart from how it is spelt.
//
// Its pieces of Go hold placeholders, such as «type 3» and «token 7», for all that
// a spelling may change. printer.expand lists them.
type program struct {
	seed int
	traits

	start        *symbol
	nonterminals []*symbol // those that start reaches
	tokens       []*symbol // likewise
	name         *symbol   // the token that soft keywords fall back to
	nameRules    []nameRule
	precedence   []string // declarations
	types        []reflect.Type
	appends      bool // whether an action calls append

	// Between two members of a %union, $$ starts as a copy of the whole of $1, and
	// $<member>1 is another variable. So some types must stay Go types.
	notMembers     map[reflect.Type]bool
	notBothMembers map[[2]reflect.Type]bool

	mustBeKnown map[reflect.Type]bool // for a list, an entry point, or a $$ that starts as a $1 of another type
}

// traits are what a whole program has or lacks.
type traits struct {
	modern       bool // uses any and generic types; the others compile as Go 1.11
	handLexer    bool // has no %lexer
	fitsUnion    bool // does nothing that a %union could not
	usesColumns  bool // has @n
	countsTokens bool // has a %parse-param, which the actions of a %lexer assign
	hasConflicts bool
	manyOptions  bool // has a rule whose options combine in more than 128 ways
}

type form int

const (
	keyword form = iota // or a literal
	valueToken
	nameToken
	nonterminal
	midRule
	group
	option
	star
	plus
	separatedList
	separatedNonemptyList
	trailingList
)

// A symbol is anything that can stand on the right side of a rule.
type symbol struct {
	form form
	id   int
	typ  reflect.Type // nil if it has no value
	outline

	text   string      // of a keyword
	soft   bool        // the keyword is in %fallback
	lexing lexing      // of a valueToken
	build  constructor // makes the value of a token

	rules     []*rule // of a nonterminal or group
	movable   bool    // the nonterminal's effects may happen at any time, so it may be inlined
	parameter *symbol // if set, the nonterminal is written as a %rule with this argument

	operand, separator *symbol // of an option or list
	action             *action // of a midRule
}

// A rule is one alternative.
type rule struct {
	items  []*symbol
	action *action // or nil

	// These keep derivations to what yacc's way of settling conflicts accepts.
	refused bool            // the parser never gets through this rule
	only    map[int]*rule   // the one rule that may derive the item at an index
	as      map[int]*symbol // the soft keyword that stands for the name at an index
}

// An outline is what it takes to put a symbol among others without a conflict.
type outline struct {
	first    []*symbol // the tokens that can begin it
	more     []*symbol // the tokens that can continue it where it could also end
	nullable bool
	ways     int // the rules that it becomes if all options and inlining are multiplied out
}

var emptyOutline = outline{nullable: true, ways: 1}

// then returns the outline of o followed by next.
func (o outline) then(next outline) outline {
	joined := outline{o.first, next.more, o.nullable && next.nullable, o.ways * next.ways}
	if o.nullable {
		joined.first = slices.Concat(o.first, next.first)
	}
	if next.nullable {
		joined.more = slices.Concat(o.more, next.more)
	}
	return joined
}

// or returns the outline of a choice between o and other.
func (o outline) or(other outline) outline {
	either := outline{slices.Concat(o.first, other.first), slices.Concat(o.more, other.more), o.nullable || other.nullable, o.ways + other.ways}
	if either.nullable {
		either.more = slices.Concat(either.more, either.first)
	}
	return either
}

// firstBefore returns the tokens that can come first, given those that can follow.
func (o outline) firstBefore(follow []*symbol) []*symbol { return o.then(outline{first: follow}).first }

func outlineOf(items []*symbol) outline {
	o := emptyOutline
	for _, item := range items {
		o = o.then(item.outline)
	}
	return o
}

func overlap(a, b []*symbol) bool {
	return slices.ContainsFunc(a, func(s *symbol) bool { return slices.Contains(b, s) })
}

func (s *symbol) isToken() bool { return s.form <= nameToken }

// walk calls visit once for s and for each symbol that it reaches, unless seen has it.
func (s *symbol) walk(seen map[*symbol]bool, visit func(*symbol)) {
	if s == nil || seen[s] {
		return
	}
	seen[s] = true
	visit(s)
	s.operand.walk(seen, visit)
	s.separator.walk(seen, visit)
	for _, r := range s.rules {
		for _, item := range r.items {
			item.walk(seen, visit)
		}
	}
}

// valueIndex returns the index of the item that gives a group its value, or -1.
func (r *rule) valueIndex() int {
	return slices.IndexFunc(r.items, func(s *symbol) bool {
		return s.typ != nil && (s.form != option || s.operand.typ != nil)
	})
}

func pick[T any](rng *rand.Rand, from []T) T { return from[rng.IntN(len(from))] }

func shuffled[T any](rng *rand.Rand, list []T) []T {
	list = slices.Clone(list)
	rng.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list
}
