%code {
package main

import "fmt"
}
%define api.value.type union
%parse-param {key string}
%token <Set> NAME
%lexer {
 NAME /\w+/ { $$ = Set{key: true} }
}
%%
s: NAME { fmt.Println($1) } ;
%%
type Set map[string]bool

func main() { yyParseString("x", "k") }
