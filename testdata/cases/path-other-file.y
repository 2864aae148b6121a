%code {
package main

import "fmt"
}
%define api.value.type union
%union { tok Tok }
%token <tok.text> NAME
%token <tok.n> NUM
%nterm <int> n
%lexer {
 NAME /a/
 NUM /1/ { $$ = 1 }
}
%%
s: NAME { fmt.Printf("%q\n", $1) } | n { fmt.Println($1) } ;
n: NUM { _ = 0 } ;
%%

func main() { yyParseString("a"); yyParseString("1") }
