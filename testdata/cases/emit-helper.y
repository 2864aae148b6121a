%code {
package main

import "fmt"
import "strings"
}
%union { text string }
%token <text> NAME
%lexer {
 %skip /[a-z.]+/ { for _, p := range strings.Split(yytext, ".") { set(yylval, p); yyscan.Emit(NAME) } }
}
%%
s: NAME NAME NAME { fmt.Println($1, $2, $3) } ;
%%
func set(v *yySymType, s string) { v.text = s }

func main() { yyParseString("a.b.c") }
