%code {
package main

import (
	"fmt"
	"strings"
)
}
%define parse.error helpful
%define parse.repair
%define api.complete
%locations
%union {}
%token NAME SELECT FROM LPAREN RPAREN
%%
query: SELECT NAME FROM table ;
table: NAME | NAME LPAREN query RPAREN ;
%%
type lexer struct {
	words  []string
	column int
}

var codes = map[string]int{"select": SELECT, "from": FROM, "(": LPAREN, ")": RPAREN}

func (l *lexer) Lex(lval *yySymType) int {
	if l.column++; l.column > len(l.words) {
		return 0
	}
	lval.yyloc = yyLocation{FirstLine: 1, FirstColumn: l.column}
	if code := codes[l.Text()]; code != 0 {
		return code
	}
	return NAME
}

func (l *lexer) Text() string { return l.words[l.column-1] }

func (l *lexer) Spelling(code int) string {
	for text, c := range codes {
		if c == code {
			return text
		}
	}
	return ""
}

func (l *lexer) Error(string) {}

func (l *lexer) SyntaxError(e *yySyntaxError) { fmt.Printf("%v; %q %v\n", e, e.Text, e.Open) }

func main() {
	yyParse(&lexer{words: strings.Fields("select a form t ( select b frm u")})
	fmt.Println(yyCompleteTokens(&lexer{words: strings.Fields("select a a from t (")}, "SE"), yyCompleteTokens(&lexer{words: []string{"select"}}, ""))
}
