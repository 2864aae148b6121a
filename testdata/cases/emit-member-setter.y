%code {
package main

import "fmt"
import "strings"
}
%define api.value.setters
%union { text string }
%token <text> NAME
%lexer {
 %skip /[a-z.]+/ { for _, p := range strings.Split(yytext, ".") { yylval.settext(p); yyscan.Emit(NAME) } }
}
%%
s: NAME NAME NAME { fmt.Println($1, $2, $3) } ;
%%

func main() { yyParseString("a.b.c") }
