// Package scene is compiled with one generated parser, as Go 1.11.
package scene

import (
	"fmt"
	"strings"
)

var notes []string

func note(format string, args ...interface{}) { notes = append(notes, fmt.Sprintf(format, args...)) }

// A lexer makes a token of each character.
type lexer struct {
	text       string
	next, end  int
	notesReads bool
}

func (l *lexer) Lex(lval *yySymType) int {
	if l.next++; l.notesReads {
		note("read")
	}
	lval.yyloc = yyLocation{FirstLine: 1, FirstColumn: l.next, LastLine: 1, LastColumn: l.next + 1}
	if l.next > len(l.text) {
		return l.end
	}
	switch c := l.text[l.next-1]; {
	case '0' <= c && c <= '9':
		lval.n = int(c - '0')
		return NUM
	case 'a' <= c && c <= 'z':
		lval.n = 100
		return NAME
	case c == '@':
		return 70000
	default:
		return int(c)
	}
}

func (l *lexer) Error(message string) { note("%s", strings.TrimPrefix(message, "syntax error: ")) }

type structured struct{ *lexer }

func (structured) SyntaxError(e *yySyntaxError) {
	note("%v at %d with %d, expected %v", e.Token, e.Location.FirstColumn, e.Value.n, e.Expected)
}

type filling struct{ *lexer }

func (filling) FillInserted(code int, lval *yySymType) {
	note("fill %d at %d", code, lval.yyloc.FirstColumn)
	lval.n = 40
}

// Play parses a text, and returns all that happened.
func Play(text, mode string) string {
	l := &lexer{text: text}
	var chosen yyLexer = l
	for _, word := range strings.Fields(mode) {
		switch word {
		case "structured":
			chosen = structured{l}
		case "filling":
			chosen = filling{l}
		case "reads":
			l.notesReads = true
		case "negative":
			l.end = -1
		case "renamed":
			yyToknames[0] = "end of file"
		case "shallow":
			yyMaxDepth = 100
		}
	}
	note("status %d", parse(chosen, mode == "inner"))
	return strings.Join(notes, " | ")
}
