// The action of an operator sets the lexer's mode. Ranked, it would run before the next token is read.
%code {
package main

import "fmt"
}
%union { s string }
%type <s> e
%token <s> 'x'
%%
s: e '\n' { fmt.Println($1) } ;
e: e '+' { skips = true } e { skips = false; $$ = $1 + "+" + $4 } | 'x' ;
%%
var skips bool
type lexer struct{ text string }
func (l *lexer) Error(message string) { fmt.Println(message) }
func (l *lexer) Lex(v *yySymType) (token int) {
	for l.text != "" {
		token, l.text = int(l.text[0]), l.text[1:]
		if v.s = "x"; token != ' ' || !skips { return token }
	}
	return 0
}
func main() { fmt.Println(yyParse(&lexer{"x+ x \n"})) }
