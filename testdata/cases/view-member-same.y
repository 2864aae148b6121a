%code {
package main

import "fmt"
}
%define api.value.type union
%union { n int }
%token <string> NAME
%type <n> x
%lexer {
 NAME /\w+/
}
%%
s: x { fmt.Println($1) } ;
x: NAME { $<int>$ = 5 } ;
%%

func main() { yyParseString("a") }
