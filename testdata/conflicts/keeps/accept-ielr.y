// An action returns before the end of the input. IELR would change the reduction that leads there.
%code {
package main

import "fmt"
}
%union {}
%%
s: 'a' x { fmt.Println("done"); return 0 } | 'a' y 'b' | 'a' y 'c'
 | 'b' x 'b' | 'b' x 'd' | 'b' x 'a' | 'b' y ;
x: 'e' ;
y: 'e' ;
%%
type lexer struct{ text string }

func (l *lexer) Error(message string) { fmt.Println(message) }

func (l *lexer) Lex(*yySymType) (token int) {
	if l.text != "" {
		token, l.text = int(l.text[0]), l.text[1:]
	}
	return token
}

func main() { yyParse(&lexer{"aea"}) }
