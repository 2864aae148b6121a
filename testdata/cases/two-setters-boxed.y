%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%token <int> SELECT
%fallback NAME SELECT
%%
s: SELECT NAME { fmt.Printf("%d %q\n", $1, $2) } | '!' NAME { fmt.Println($<interface{}>2) } ;
%%
type lexer struct{ n int }
func (l *lexer) Lex(lval *yySymType) int {
 if l.n++; l.n > 2 { return 0 }
 lval.SetNAME("select")
 lval.SetSELECT(l.n)
 return SELECT
}
func (l *lexer) Error(s string) { fmt.Println(s) }

func main() { yyParse(&lexer{}) }
