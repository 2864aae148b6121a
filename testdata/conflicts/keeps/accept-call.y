// An action accepts the input early, by returning what a function does.
%code {
package main

import "fmt"
}
%union {}
%%
s: command { fmt.Println("done"); return finish() } ;
command: 'a' x | 'a' x 'b' 'c' | 'a' x 'd' | 'a' 'b' 'd' | 'a' y 'c' | 'a' y 'a' ;
x: %empty | 'e' ;
y: %empty ;
%%
type lexer struct{ text string }

func (l *lexer) Error(message string) { fmt.Println(message) }

func (l *lexer) Lex(*yySymType) (token int) {
	if l.text != "" {
		token, l.text = int(l.text[0]), l.text[1:]
	}
	return token
}

func main() { yyParse(&lexer{"a+"}) }
func finish() int { return 0 }
