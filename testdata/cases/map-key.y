%code {
package main

import "fmt"
}
%define api.value.type union
%token <Set> NAME
%nterm <Set> s
%lexer {
 NAME /\w+/ { $$ = Set{yytext: true} }
}
%%
s: NAME ;
%%
type Set map[string]bool

func main() { fmt.Println(yyParseString("a")) }
