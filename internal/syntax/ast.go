// Package syntax reads the text of a grammar into a syntax tree. It knows the
// shape of the .y language and nothing of what the names in it mean.
package syntax

import "github.com/alecthomas/participle/v2/lexer"

// A Token is a piece of the text. Of its position only the offset is set, and
// one that is absent from the tree has the type 0.
type Token = lexer.Token

// A File is all that could be read of a grammar.
type File struct {
	Declarations []*Declaration
	Rules        []*Rule
	Mark         Token // the first %%
	Epilogue     Token // all that follows the second %%

	// Truncated reports that an error hid the rest of the text, so that
	// nothing can be concluded from what is missing.
	Truncated bool

	// Skipped holds the names that a syntax error kept from being declared.
	Skipped map[string]bool
}

// A Declaration has exactly one of its fields set.
type Declaration struct {
	Symbols       *SymbolList   `parser:"  @@"`
	Prologue      Token         `parser:"| @Prologue"`
	Union         *Union        `parser:"| @@"`
	Start         *Start        `parser:"| @@"`
	Message       *ErrorMessage `parser:"| @@"`
	Define        *Define       `parser:"| @@"`
	Code          *CodeBlock    `parser:"| @@"`
	Expect        *Expect       `parser:"| @@"`
	InitialAction Token         `parser:"| '%initial-action' @Code"`
	AfterReduce   Token         `parser:"| '%after-reduce' @Code"`
	Params        []Token       `parser:"| '%parse-param' @Code+"`
	LocationType  Token         `parser:"| '%loctype' @Type"`
	Switch        Token         `parser:"| @('%locations' | '%error-verbose')"`
	Foreign       Token         `parser:"| @Foreign (Name | Literal | String | Number | Tag | Code | '=' | ',')*"`
}

// A SymbolList gives symbols a class, a tag, a precedence or a mark.
type SymbolList struct {
	Directive Token          `parser:"@('%token' | '%term' | '%type' | '%nterm' | '%left' | '%right' | '%nonassoc' | '%binary' | '%precedence' | '%avoid-insert')"`
	Entries   []*SymbolEntry `parser:"(@@ | ',')*"`
}

// A SymbolEntry is a symbol, or the tag of the symbols that follow it.
type SymbolEntry struct {
	Symbol Token `parser:"  @(Name | Literal | String)"`
	Number Token `parser:"  @Number?"`
	Tag    Token `parser:"| @Tag"`
}

// A Union declares members of yySymType.
type Union struct {
	Directive Token `parser:"@('%union' | '%struct') Name?"`
	Members   Token `parser:"@Code"`
}

// A Start names the start symbols.
type Start struct {
	Symbols []*Word `parser:"'%start' (@@ ','?)+"`
}

// An ErrorMessage words the syntax error that an example input runs into.
type ErrorMessage struct {
	Directive Token   `parser:"@'%error'"`
	Example   []*Word `parser:"@@+ ':'"`
	Text      Token   `parser:"@(String | Name)"`
}

// A Word is any spelling of a symbol.
type Word struct {
	Token Token `parser:"@(Name | Literal | String)"`
}

// A Define sets a variable.
type Define struct {
	Variable Token `parser:"'%define' @Name"`
	Value    Token `parser:"@(Name | String | Code | Number)?"`
}

// A CodeBlock is Go code for the top level of the parser's file.
type CodeBlock struct {
	Qualifier Token `parser:"'%code' @Name?"`
	Code      Token `parser:"@Code"`
}

// An Expect states how many conflicts the grammar or a rule has.
type Expect struct {
	Directive Token `parser:"@('%expect' | '%expect-rr')"`
	Count     Token `parser:"@Number"`
}

// A Rule is one alternative of a nonterminal. Its head is the left side's name,
// or a bar that repeats the left side of the rule before it.
//
// Nearly all rules are plain symbols and perhaps an action. participle reads
// those several times faster as fields of their own than as Elements.
type Rule struct {
	Head    Token      `parser:"(@'|' | @Head"`
	Label   Token      `parser:"         @Label? ':')"`
	Symbols []Token    `parser:"@((Name | Literal | String)+)?"`
	Action  Token      `parser:"@Code?"`
	Rest    []*Element `parser:"((?! '|' | ';' | Head) @@)*"`

	Broken bool // a syntax error cut it short
}

// An Element is a part of a rule's right side.
type Element struct {
	Symbol  Token   `parser:"  @(Name | Literal | String)"`
	Action  Token   `parser:"| @Code"`
	Label   Token   `parser:"| @Label"` // of the element before it
	Tag     Token   `parser:"| @Tag"`
	Typed   Token   `parser:"  @Code"` // a mid-rule action after its tag
	Empty   Token   `parser:"| @'%empty'"`
	Prec    Token   `parser:"| '%prec' @(Name | Literal | String)"`
	Expect  *Expect `parser:"| @@"`
	Foreign Token   `parser:"| @('%dprec' | '%merge') (Number | Tag)"`
}

// AppendElements appends the whole right side to list. A symbol or an action has
// its label with it, so an element that is only a label is misplaced.
func (r *Rule) AppendElements(list []Element) []Element {
	for _, symbol := range r.Symbols {
		list = append(list, Element{Symbol: symbol})
	}
	if r.Action.Type != 0 {
		list = append(list, Element{Action: r.Action})
	}
	for _, e := range r.Rest {
		if last := len(list) - 1; e.Label.Type != 0 && last >= 0 && list[last].takesLabel() {
			list[last].Label = e.Label
		} else {
			list = append(list, *e)
		}
	}
	return list
}

// Code returns the code of an element that is an action.
func (e *Element) Code() Token {
	if e.Typed.Type != 0 {
		return e.Typed
	}
	return e.Action
}

func (e *Element) takesLabel() bool {
	return e.Label.Type == 0 && (e.Symbol.Type != 0 || e.Code().Type != 0)
}
