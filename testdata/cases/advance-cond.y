%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%nterm <string> s
%lexer {
 NAME /</ { if yyscan.Rest() == "" { $$ = "empty" } else { yyscan.Advance(3) } }
}
%%
s: NAME ;
%%

func main() { fmt.Println(yyParseString("<abc")) }
