%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%token <token.Pos> SEMI
%code { import "go/token" }
%lexer {
 NAME /\w+/ { yyscan.Emit(SEMI) }
}
%%
s: SEMI NAME { fmt.Println($1, $2) } ;
%%

func main() { yyParseString("a") }
