%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%nterm <interface{}> x
%lexer {
 NAME /\w+/
}
%%
s: x { if $<Pos>1.Valid() { fmt.Println("valid") }; fmt.Println($1) } ;
x: NAME { $$ = nil } ;
%%

func main() { yyParseString("a") }
