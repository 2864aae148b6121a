package syntax

import "github.com/alecthomas/participle/v2/lexer"

// A Token is a piece of the text. Of its position only the offset is set, and
// one that is absent from the tree has the type 0.
type Token = lexer.Token

// A Declaration has exactly one of its fields set, beside its Span.
type Declaration struct {
	Symbols       *SymbolList   `parser:"  @@"`
	Prologue      Token         `parser:"| @Prologue"`
	Union         *Union        `parser:"| @@"`
	Template      *Template     `parser:"| @@"`
	Lexer         *LexerBlock   `parser:"| '%lexer' @@"`
	Start         *Start        `parser:"| @@"`
	Message       *ErrorMessage `parser:"| @@"`
	Define        *Define       `parser:"| @@"`
	Code          *CodeBlock    `parser:"| @@"`
	Expect        *Expect       `parser:"| @@"`
	InitialAction Token         `parser:"| '%initial-action' @Code"`
	AfterReduce   Token         `parser:"| '%after-reduce' @Code"`
	Params        []Token       `parser:"| '%parse-param' @(Code+)"`
	LocationType  Token         `parser:"| '%loctype' @Type"`
	Switch        Token         `parser:"| @('%locations' | '%error-verbose' | '%glr-parser' | '%tree')"`
	Foreign       Token         `parser:"| @Foreign (Name | Literal | String | Number | Tag | Code | '=' | ',')*"`

	Span
}

// A SymbolList gives symbols a class, a tag, a precedence or a mark.
type SymbolList struct {
	Directive Token          `parser:"@('%token' | '%term' | '%type' | '%nterm' | '%left' | '%right' | '%nonassoc' | '%binary' | '%precedence' | '%avoid-insert' | '%inline' | '%fallback' | '%describe' | '%contextual')"`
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

// A Template is a %rule: a rule with parameters.
type Template struct {
	Inline Token    `parser:"'%rule' @'%inline'?"`
	Name   Token    `parser:"@(Name | Head)"`
	Params []*Param `parser:"('(' @@ (',' @@)* ')')?"`
	Label  Token    `parser:"@Label?"`
	Tag    Token    `parser:"@Tag? (?= ':')"`

	Rules []*Rule
}

// A Param is a parameter of a Template.
type Param struct {
	Name Token `parser:"@Name"`
}
