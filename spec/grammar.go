// Package spec reads a yacc grammar and checks it.
//
// [Parse] turns the text of a .y file into a [Grammar], whose symbols and rules
// are numbered as goyacc numbers them, or into [Diagnostics] that point at every
// mistake. docs/grammar.md describes the language.
package spec

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/gaur-yacc/gaur/internal/basic/hidden"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/text/spelling"
)

// A Grammar is a checked grammar. Nothing in gaur changes one after Parse.
type Grammar struct {
	Filename string

	// Symbols holds the tokens and then the nonterminals, each in order of first
	// appearance. The first nonterminal is $accept.
	Symbols   []Symbol
	NumTokens int

	// Rules holds the rules in the order of the file. A mid-rule action is an
	// empty rule of its own, just before the rule that holds it. Shorthand is
	// expanded, and the rules of each %rule and list follow those of the file.
	Rules []Rule

	// Starts holds the rule "$accept: start $end" of each start symbol. The
	// first is rule 0, and any others follow the rules of the file.
	Starts []RuleID

	Settings Settings
	Go       GoParts
	Lexer    *Lexer // or nil

	// Warnings holds what ParseForAnalysis passed over and Parse would refuse.
	Warnings Diagnostics

	details
}

type details = hidden.Field[detail.Grammar]

// A SymbolID is an index into Grammar.Symbols.
type SymbolID int32

// The tokens that every grammar has.
const (
	End     SymbolID = iota // $end, the end of the input
	Error                   // error, which recovery shifts
	Unknown                 // $unk, any code that is no token's
)

// A RuleID is an index into Grammar.Rules, and the rule's number in y.output.
type RuleID int32

// A Symbol is a token or a nonterminal.
type Symbol struct {
	Name  string // a name, or a literal with its quotes
	Alias string // with its quotes, or ""
	Pos   Pos    // where it first appears
	Tag   Tag

	// For tokens only.
	Code        int // what the lexer returns for it
	Precedence  Precedence
	AvoidInsert bool // repairs should do without it

	// AliasIsSpelling reports that the alias seems to be the token's text, as "=>" and
	// "if" are, and not a word for it, as "number" is.
	AliasIsSpelling bool

	Fallback SymbolID // what %fallback lets it be read as, or End
}

// String returns the symbol as reports spell it: by its alias if it has one.
func (s Symbol) String() string {
	if s.Alias != "" {
		return s.Alias
	}
	return s.Name
}

// IsMidRule reports whether the symbol stands for a mid-rule action, as $$1 does.
func (s Symbol) IsMidRule() bool { return strings.HasPrefix(s.Name, "$$") }

// EntryPoint returns the name of the method that parses a start symbol:
// ParseStmtList for stmt_list.
func (s Symbol) EntryPoint() string {
	name := "Parse"
	for word := range strings.FieldsFuncSeq(s.Name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		letters := []rune(word)
		letters[0] = unicode.ToUpper(letters[0])
		name += string(letters)
	}
	return name
}

// A Precedence is what one %left, %right, %nonassoc or %precedence line gives.
type Precedence struct {
	Level int // a higher one binds tighter; 0 is none
	Assoc Assoc
	Pos   Pos // the token's place in that line
}

// An Assoc settles a conflict between a rule and a token of the same level.
type Assoc uint8

// The associativities.
const (
	Unordered Assoc = iota // %precedence: the conflict stands
	Left                   // reduce
	Right                  // shift
	NonAssoc               // a syntax error
)

// A Rule is one production.
type Rule struct {
	LHS SymbolID
	RHS []SymbolID
	Pos Pos // its left side or its bar; for a mid-rule action's rule, the action

	// ReportLine is the "src line" that y.output gives. It differs from Pos.Line
	// around mid-rule actions, as goyacc's does.
	ReportLine int

	// PrecToken is the token whose precedence the rule has: that of its %prec,
	// or else its last. Without either it is End, which has none.
	PrecToken SymbolID
	PrecPos   Pos // the token after %prec, if there is one

	// Action is nil for a rule without one. Where shorthand or %inline has made the rule,
	// it holds the text of each written action that runs, in order. Its references then
	// count the symbols of RHS, and leave out those to a value that no symbol there has.
	Action *Action

	Expect *Expectation // the conflicts of this rule alone, or nil
	Origin Origin
}

// An Origin says what in the text a rule was made from.
type Origin struct {
	Kind OriginKind
	Span Span

	// Text is "", unless the rule is one of several that shorthand or inlining have
	// made of one. It is then that one as it is written: "args: '(' expr? ')'".
	Text string
}

// An OriginKind is a way in which a rule comes about.
type OriginKind uint8

// The kinds of Origin.
const (
	Written       OriginKind = iota // an alternative in the file, or in a %rule
	MidRuleAction                   // the empty rule of one
	Shorthand                       // a rule of a form such as item+
	StartSymbol                     // a rule of $accept
)

// Settings holds what directives ask of the generator.
type Settings struct {
	Construction string       // %define lr.type: "lalr", "ielr", "canonical", or ""
	Expect       *Expectation // or nil
	Prefix       string       // %define api.prefix, or ""

	VerboseErrors  bool // %define parse.error verbose
	DetailedErrors bool // %define parse.error detailed
	LateErrors     bool // they are so only by default, for a %lexer, and are found as late as yacc finds them
	Repair         bool // %define parse.repair
	Locations      bool // %locations, %loctype, or an @ in an action
	TypeTags       bool // %define api.value.type union
	GLR            bool // %glr-parser
	Setters        bool // %define api.value.setters
	EntryPoints    bool // %define api.entry-points, or several start symbols

	Messages     []ErrorMessage
	Descriptions []Description
}

// A Description is what %describe calls the tokens that can begin some symbols.
// These are one symbol, or what the alternatives of an inlined one begin with.
type Description struct {
	Text    string
	Symbols []SymbolID
}

// An Expectation is the count of conflicts that %expect and %expect-rr state.
type Expectation struct {
	ShiftReduce, ReduceReduce int
	Pos                       Pos
}

// An ErrorMessage is the wording that %error gives to the syntax error at the
// end of an example.
type ErrorMessage struct {
	Example []SymbolID
	Text    string // a Go expression
	Pos     Pos
}

// IsToken reports whether s is a token and not a nonterminal.
func (g *Grammar) IsToken(s SymbolID) bool { return int(s) < g.NumTokens }

// Name returns s as reports spell it.
func (g *Grammar) Name(s SymbolID) string { return g.Symbols[s].String() }

// RuleString returns a rule as one would write it: "expr: expr '+' expr".
func (g *Grammar) RuleString(id RuleID) string {
	rule := &g.Rules[id]
	var b strings.Builder
	b.WriteString(g.Name(rule.LHS) + ":")
	for _, s := range rule.RHS {
		b.WriteString(" " + g.Name(s))
	}
	if len(rule.RHS) == 0 {
		b.WriteString(" %empty")
	}
	return b.String()
}

// Token finds a token by its name, alias or literal, the last two with or
// without their quotes. Its error suggests the nearest name.
func (g *Grammar) Token(word string) (SymbolID, error) {
	tokens := g.Symbols[:g.NumTokens]
	for id, token := range tokens {
		if token.Name == word || token.Alias == word && word != "" {
			return SymbolID(id), nil
		}
	}
	for _, text := range []string{word, unquote(word), unquote(`"` + word + `"`)} {
		for id, token := range tokens {
			if text != "" && (unquote(token.Name) == text || unquote(token.Alias) == text) {
				return SymbolID(id), nil
			}
		}
	}
	for _, s := range g.Symbols[g.NumTokens:] {
		if s.Name == word {
			return 0, fmt.Errorf("%s is a nonterminal, not a token", word)
		}
	}
	return 0, fmt.Errorf("unknown token %s%s", word, spelling.Suggest(word, func(yield func(string) bool) {
		for _, token := range tokens {
			if !yield(token.Name) || token.Alias != "" && !yield(unquote(token.Alias)) {
				return
			}
		}
	}))
}
