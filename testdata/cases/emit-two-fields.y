%code {
package main

import "fmt"
import "strings"
}
%union { tok Tok }
%token <tok> NAME DOT
%lexer {
 %skip /[a-z.]+/ { for i, p := range strings.Split(yytext, ".") { if i > 0 { yyscan.Emit(DOT) }; yylval.tok.text = p; yylval.tok.pos = i; yyscan.Emit(NAME) } }
}
%%
s: NAME DOT NAME DOT NAME { fmt.Println($1, $3, $5) } ;
%%
type Tok struct { text string; pos int }

func main() { yyParseString("a.b.c") }
