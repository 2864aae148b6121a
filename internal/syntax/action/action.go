// Package action parses the Go code of an action once, and says what it does. It is
// the one place where gaur looks into the meaning of an action, and it does so on
// the syntax tree alone, without knowing any type. In
//
//	$$ = append($1, &$2.item)
//	onEnd(func() { yylex.Close() })
//
// it finds three references and three free names, each with its [Use]:
//
//	what    path   access   called  captured
//	$$             Write
//	append         Read     yes
//	$1             Read
//	$2      item   Address
//	onEnd          Read     yes
//	yylex   Close  Read     yes     yes
//
// Whether x.Close() takes the address of x depends on the method's receiver, which
// the syntax does not show. Callers must assume that it does, or find out the type.
package action

import (
	"go/ast"
	"go/scanner"
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/basic/hidden"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
)

// An Action is the code between a pair of braces.
type Action struct {
	Text string
	Line int // of its first byte, in the grammar

	// Supplied reports that gaur has written it, as for a list.
	Supplied bool

	// IsArrow reports that gaur has written it for an arrow. It runs just as if the user had.
	IsArrow bool

	Refs  []Ref  // in order
	Names []Name // likewise

	// Keys holds the names before a colon in composite literals. Each is a field, or a variable
	// if the type is a map. Only where the literal shows that is it among the Names too.
	Keys []string

	// Body has each $ or @ reference as a name of the same length; see [Action.RefAt].
	// It is nil if the code is not Go, or is too large to keep a tree of.
	Body *ast.BlockStmt
	base int // the position in Body of the first byte

	SetsResult   bool // it assigns $$ on every path to its end, before anything reads it
	MayLeave     bool // control may not run on to its end, if only for a break or a loop
	MayEndParse  bool // it has a return, a goto, a panic, YYERROR or the like
	AlwaysLeaves bool // it never runs on to its end; this goes by names such as os.Exit
	Declares     bool // it has a declaration that is in no inner block
	Defers       bool // it has a defer statement
	Returns      bool // it has a return statement of its own
}

// Of returns the parsed form of a *spec.Action. That of a rule with shorthand is the
// rule's own written action, and may be nil: package recipe lists all that run.
func Of(a hidden.Carrier[*Action]) *Action { return *hidden.Of(a) }

// A Span is a part of an action's text, in bytes.
type Span struct{ Start, End int }

// A Ref is a part of an action that is yacc and not Go.
type Ref struct {
	Kind Kind
	Span
	Index int // the n of $n or @n, also where a name stands for it
	Tag   Tag // of a value
	Use       // whose path begins after the tag
}

// A Kind says what a Ref stands for. The numbers are those of spec.RefKind.
type Kind uint8

// The kinds of Ref.
const (
	ResultValue    Kind = iota // $$
	SymbolValue                // $n
	ResultLocation             // @$
	SymbolLocation             // @n
	ErrorOK                    // yyerrok
	ClearLookahead             // yyclearin
	RaiseError                 // YYERROR
	Accept                     // YYACCEPT
	Abort                      // YYABORT
	Recovering                 // YYRECOVERING()
	Label                      // a Go label that the action declares
)

// IsValue reports whether k is that of $$ or $n.
func (k Kind) IsValue() bool { return k == ResultValue || k == SymbolValue }

// IsOperand reports whether k is that of $n or @n.
func (k Kind) IsOperand() bool { return k == SymbolValue || k == SymbolLocation }

// Jumps reports whether k is that of YYERROR, YYACCEPT or YYABORT.
func (k Kind) Jumps() bool { return k == RaiseError || k == Accept || k == Abort }

// A Tag is a spec.Tag without its place.
type Tag struct {
	Member string // of yySymType, or a path that begins with one; "" for a Go type
	Type   string // for a member, known only if a %union declares that very name
	Direct bool   // a %union declares the first name in Member itself
}

// IsZero reports whether there is no tag.
func (t Tag) IsZero() bool { return t.Member == "" && t.Type == "" }

// IsType reports whether the tag is a Go type, and not a member.
func (t Tag) IsType() bool { return t.Member == "" && t.Type != "" }

// SplitMember cuts a tag such as a.b after the member of yySymType.
func (t Tag) SplitMember() (member, path string) {
	if i := strings.IndexAny(t.Member, ".["); i >= 0 {
		return t.Member[:i], t.Member[i:]
	}
	return t.Member, ""
}

// A Name is a mention of something that the action does not declare itself.
type Name struct {
	Text string
	Span
	Use

	// IsType reports that only a type can stand there.
	IsType bool
}

// statementKinds holds the names that POSIX lets an action use as statements.
// Alone on a line a name is never valid Go, so no grammar loses its meaning.
var statementKinds = map[string]Kind{
	"yyerrok": ErrorOK, "yyclearin": ClearLookahead, "YYERROR": RaiseError, "YYACCEPT": Accept, "YYABORT": Abort,
}

// Parse fills in an action that has its Text and its $ and @ references. Masked holds
// the spans of those, and of any that were refused. If the code is not Go it returns
// the first error, and finds out what it can from the words alone.
func (a *Action) Parse(masked []Span, ownRecovering bool) *scanner.Error {
	if strings.TrimSpace(a.Text) == "" {
		return nil
	}
	// Names of the same length keep the offsets in the tree those of the text.
	asGo := []byte(a.Text)
	for _, span := range masked {
		copy(asGo[span.Start:], strings.Repeat("x", span.End-span.Start))
	}
	code, r := string(asGo), reader{Action: a, operands: len(a.Refs), ownRecovering: ownRecovering}
	defer func() { slices.SortFunc(a.Refs, func(x, y Ref) int { return x.Start - y.Start }) }()
	for offset, piece := range gosource.Pieces(code) {
		file, base, err := gosource.Parse("package p; func _() {", piece, "\n}")
		if err != nil {
			err.Pos.Offset += offset
			r.readWords(code)
			return err
		}
		body := file.Decls[0].(*ast.FuncDecl).Body
		a.base = base - offset
		if r.read(body); len(piece) == len(code) {
			a.Body, a.SetsResult = body, r.setsResult(body)
			r.readLabels(body)
		}
	}
	return nil
}

// IsBlank reports whether the action has nothing to do.
func (a *Action) IsBlank() bool { return strings.Trim(a.Text, "; \t\r\n") == "" }

// SpanOf returns the part of the text that a node of Body stands for.
func (a *Action) SpanOf(n ast.Node) Span { return Span{int(n.Pos()) - a.base, int(n.End()) - a.base} }

// TextOf returns a part of the text.
func (a *Action) TextOf(s Span) string { return a.Text[s.Start:s.End] }

// RefAt returns the reference that begins at a position in Body, or nil.
func (a *Action) RefAt(pos token.Pos) *Ref { return refAt(a.Refs, int(pos)-a.base) }

func refAt(refs []Ref, offset int) *Ref {
	if i, found := slices.BinarySearchFunc(refs, offset, func(ref Ref, offset int) int { return ref.Start - offset }); found {
		return &refs[i]
	}
	return nil
}

// Has reports whether the action has a reference of some kind.
func (a *Action) Has(kind Kind) bool {
	return slices.ContainsFunc(a.Refs, func(ref Ref) bool { return ref.Kind == kind })
}

// Mentions reports whether the action has a free name.
func (a *Action) Mentions(name string) bool {
	return slices.ContainsFunc(a.Names, func(n Name) bool { return n.Text == name })
}

// OtherWords returns the names in the action that are not free. Those that it declares are among them.
func (a *Action) OtherWords() map[string]bool {
	words := map[string]bool{}
	for t := range gosource.Tokens(a.Text) {
		isAt := func(s Span) bool { return s.Start <= t.Offset && t.Offset < s.End }
		if t.Kind == token.IDENT && !slices.ContainsFunc(a.Names, func(n Name) bool { return isAt(n.Span) }) && !slices.ContainsFunc(a.Refs, func(r Ref) bool { return isAt(r.Span) }) {
			words[t.Text] = true
		}
	}
	return words
}

// EndsInItsOnlyResult reports whether the last statement is $$ = x, always runs, and has the only $$.
func (a *Action) EndsInItsOnlyResult() bool {
	if a.Body == nil || len(a.Body.List) == 0 || a.MayLeave || a.MayEndParse || a.Defers {
		return false
	}
	last, ok := a.Body.List[len(a.Body.List)-1].(*ast.AssignStmt)
	if !ok || last.Tok != token.ASSIGN || len(last.Lhs) != 1 {
		return false
	}
	results := slices.DeleteFunc(slices.Clone(a.Refs), func(ref Ref) bool { return ref.Kind != ResultValue })
	return len(results) == 1 && results[0].Span == a.SpanOf(last.Lhs[0])
}

// IsAssignmentOfRefs reports whether all that the action does is to assign one reference to another, as $$ = $1 does.
func (a *Action) IsAssignmentOfRefs() bool {
	if a.Body == nil || len(a.Body.List) != 1 || len(a.Refs) != 2 {
		return false
	}
	statement := a.SpanOf(a.Body.List[0])
	return a.Refs[0].Statement == statement && a.Refs[0].Operand == a.Refs[1].Span && len(a.Refs[0].Path) == 0 && statement == Span{a.Refs[0].Start, a.Refs[1].End}
}
