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
s: x { fmt.Println($1) } ;
x: NAME { ch := make(chan int, 1); ch <- 4; select { case $<int>$ = <-ch: } } ;
%%

func main() { yyParseString("a") }
