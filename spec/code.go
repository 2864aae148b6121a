package spec

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/basic/hidden"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
)

// GoParts holds the Go code of a grammar, apart from the actions of its rules.
// The code of a grammar from Parse is valid Go; that from ParseForAnalysis may
// be anything.
type GoParts struct {
	// Head is the package clause with all that comes before it. Its text is ""
	// in a grammar without one.
	Head Code

	// Imports and Declarations hold the rest of the %{ %} and %code blocks and
	// of the code after the second %%.
	Imports      []Code
	Declarations []Code

	Unions        []Code  // what stands between the braces of each %union and %struct
	LocationType  Code    // %loctype
	InitialAction *Action // or nil
	AfterReduce   *Action // or nil

	Members      []Member // what the Unions declare by name
	Params       []Param  // %parse-param
	LexerMethods Code     // %define api.lexer.methods
}

// A Member is a field of yySymType.
type Member struct {
	Name  string // as the grammar spells it
	Field string // as Go does: the same, but select_ for a keyword such as select
	Type  string
}

// A Param is an argument that the functions which parse hand on to the actions.
type Param struct {
	Name string
	Type Code
}

// Code is a piece of Go code and the place of its first byte.
type Code struct {
	Text string
	Pos  Pos
}

// A Tag says where a symbol keeps its value. The zero Tag means the whole of
// yySymType.
type Tag struct {
	// Member is a member of yySymType or a path that begins with one. It is ""
	// when the tag is a Go type.
	Member string

	// Type is the Go type of the value. For a member it is known only if a
	// %union declares that very name.
	Type string

	// Direct reports that a %union declares the first name in Member itself,
	// and not through an embedded struct.
	Direct bool

	Pos Pos
}

// IsZero reports whether there is no tag.
func (t Tag) IsZero() bool { return t.Member == "" && t.Type == "" }

func (t Tag) plain() action.Tag { return action.Tag{Member: t.Member, Type: t.Type, Direct: t.Direct} }

// An Action is the code between a pair of braces.
type Action struct {
	Code
	Refs []Ref // in order

	// Before is the number of symbols that precede the action. It exceeds the
	// length of the action's own rule only for a mid-rule action.
	Before int

	// SetsResult reports that the action is seen to assign $$ on every path to
	// its end, before anything reads it.
	SetsResult bool

	// Supplied reports that the generator has written all of it, as for a list.
	Supplied bool

	parsedAction
}

type parsedAction = hidden.Field[*action.Action]

func (a *Action) setParsed(parsed *action.Action) { *hidden.Of(&a.parsedAction) = parsed }

func (a *Action) has(kind RefKind) bool {
	return slices.ContainsFunc(a.Refs, func(ref Ref) bool { return ref.Kind == kind })
}

// A Ref is a part of an action that is yacc and not Go.
type Ref struct {
	Kind       RefKind
	Start, End int // byte offsets in the action's text
	Index      int // the n of $n or @n, also where a name stands for it
	Tag        Tag // of a value

	// Deprecated: Base is always "".
	Base string
}

// A RefKind says what a Ref stands for.
type RefKind uint8

// The kinds of Ref.
const (
	ResultValue    RefKind = iota // $$
	SymbolValue                   // $n
	ResultLocation                // @$
	SymbolLocation                // @n
	ErrorOK                       // yyerrok
	ClearLookahead                // yyclearin
	RaiseError                    // YYERROR
	Accept                        // YYACCEPT
	Abort                         // YYABORT
	Recovering                    // YYRECOVERING()
	Label                         // a Go label that the action declares

	// Deprecated: No Ref has this kind.
	SourceLine
	// Deprecated: No Ref has this kind.
	DriverName
)
