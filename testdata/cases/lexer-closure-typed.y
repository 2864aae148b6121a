%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%lexer {
 %skip / /
 NAME /\w+/ { defer func() { $$ = "<" + $$ + ">" }() }
}
%%
s: NAME NAME { fmt.Println($1, $2) } ;
%%

func main() { yyParseString("a b") }
