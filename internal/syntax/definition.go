package syntax

import (
	"io"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// Symbols names the types of token for the tags in the syntax tree. With Lex it
// makes a scanner a participle lexer.Definition.
func (*scanner) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{
		"EOF": lexer.EOF, "Name": Name, "Head": Head, "Literal": Literal, "String": String,
		"Number": Number, "Tag": Tag, "Label": Label, "Type": Type, "Code": Code,
		"Prologue": Prologue, "Foreign": Foreign, "Repeat": Repeat, "Pattern": Pattern, "Brace": Brace, "Other": Other,
	}
}

// Lex scans all of r at once, since a colon changes the token before it.
func (s *scanner) Lex(_ string, r io.Reader) (lexer.Lexer, error) {
	var text strings.Builder
	if _, err := io.Copy(&text, r); err != nil {
		return nil, err
	}
	s.text = text.String()
	s.scan()
	s.add(lexer.EOF, len(s.text), "")
	return &tokenList{s.tokens}, nil
}

// A tokenList hands out tokens, and repeats the last, which is EOF.
type tokenList struct{ rest []Token }

func (l *tokenList) Next() (Token, error) {
	next := l.rest[0]
	if !next.EOF() {
		l.rest = l.rest[1:]
	}
	return next, nil
}
