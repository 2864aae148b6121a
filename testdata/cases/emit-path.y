%code {
package main

import "fmt"
}
%union { tok Tok }
%token <tok.text> NAME TYPE
%lexer {
 NAME /[a-z]+/
 %skip / /
 %skip /[A-Z]+/ { yycode = TYPE }
}
%%
s: NAME TYPE { fmt.Println($1, $2) } ;
%%
type Tok struct{ text string }

func main() { yyParseString("a B") }
