%{
package main
import "fmt"
%}
%union { n int }
%%
top: init | top s ;
init: { yylex.(*lex).hush = func() { Errflag = 3 } } ;
s: 'a' ';' { yylex.(*lex).hush() } | 'b' ';' { fmt.Println("b") } | error ';' { fmt.Println("rec") } ;
%%
type lex struct { s string; hush func() }
func (l *lex) Lex(*yySymType) int { if l.s == "" { return 0 }; c := l.s[0]; l.s = l.s[1:]; return int(c) }
func (l *lex) Error(m string) { fmt.Println(m) }
func main(){ fmt.Println(yyParse(&lex{s:"b;a;b;b;bb;"})) }
