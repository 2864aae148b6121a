%code {
package main

import "fmt"
import "strings"
}
%union { text string; pos int }
%token <text> NAME
%lexer {
 %skip /[a-z.]+/ { for i, p := range strings.Split(yytext, ".") { yylval.text = p; yylval.pos = i; yyscan.Emit(NAME) } }
}
%%
s: NAME NAME NAME { fmt.Println($1, $<pos>1, $2, $<pos>2, $3, $<pos>3) } ;
%%

func main() { yyParseString("a.b.c") }
