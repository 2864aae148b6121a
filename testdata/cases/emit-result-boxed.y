%code {
package main

import "fmt"
import "strings"
}
%define api.value.type union
%token <string> NAME
%nterm <[]string> s
%lexer {
 NAME /[a-z.]+/ { parts := strings.Split(yytext, "."); for _, p := range parts[:len(parts)-1] { $$ = p; yyscan.Emit(NAME) }; $$ = parts[len(parts)-1] }
}
%%
s: NAME+ { $$ = $1 } | '!' NAME { fmt.Println($<interface{}>2) } ;
%%

func main() { fmt.Println(yyParseString("a.b.c")) }
