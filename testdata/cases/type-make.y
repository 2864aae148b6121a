%code {
package main

import "fmt"
}
%token NAME
%lexer {
 NAME /\w+/
}
%%
s: NAME { fmt.Println(make{"a"}) } ;
%%
type make struct{ from string }

func main() { yyParseString("a") }
