package main

import (
	"strconv"
	"strings"
	"text/scanner"
)

var keywords = map[string]int{"let": LET, "if": IF, "else": ELSE, "while": WHILE, "print": PRINT}

// A lexer also gathers the problems that it and the parser find.
type lexer struct {
	scanner  scanner.Scanner
	last     yyLocation
	problems []problem
}

func newLexer(text string) *lexer {
	l := &lexer{}
	l.scanner.Init(strings.NewReader(text))
	l.scanner.Mode = scanner.ScanIdents | scanner.ScanInts | scanner.ScanComments | scanner.SkipComments
	l.scanner.Error = func(_ *scanner.Scanner, message string) { l.Error(message) }
	return l
}

func (l *lexer) Lex(lval *yySymType) int {
	code := int(l.scanner.Scan())
	if code == scanner.EOF {
		// What is missing is missing right after the last token.
		line, column := max(l.last.LastLine, 1), l.last.LastColumn+1
		lval.yyloc = yyLocation{line, column, line, column}
		return 0
	}
	text, start := l.scanner.TokenText(), l.scanner.Position
	if (text == "=" || text == "!") && l.scanner.Peek() == '=' {
		text += string(l.scanner.Next())
	}
	l.last = yyLocation{start.Line, start.Column, start.Line, l.scanner.Pos().Column - 1}
	lval.yyloc = l.last

	switch {
	case text == "==":
		return EQUAL
	case text == "!=":
		return UNEQUAL
	case keywords[text] != 0:
		return keywords[text]
	case code == scanner.Ident:
		lval.SetNAME(text)
		return NAME
	case code == scanner.Int:
		n, err := strconv.Atoi(text)
		if err != nil {
			l.Error(text + " is not a decimal number that fits")
		}
		lval.SetNUMBER(n)
		return NUMBER
	}
	return code
}

// Error receives what is not a syntax error, such as nesting past yyMaxDepth.
func (l *lexer) Error(message string) {
	l.problems = append(l.problems, problem{l.last, message})
}

// SyntaxError goes by the error's location. The lexer's own is of no use, since
// a repair reads ahead.
func (l *lexer) SyntaxError(err *yySyntaxError) {
	l.problems = append(l.problems, problem{err.Location, err.Message})
}

// FillInserted gives a value to a token that a repair makes up.
func (l *lexer) FillInserted(code int, lval *yySymType) {
	if code == NAME {
		lval.SetNAME("_")
	}
}
