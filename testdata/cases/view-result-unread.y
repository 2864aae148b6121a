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
x: NAME { $<Pos>$.Set(5) } ;
%%
type Pos struct{ n int }
func (p *Pos) Set(n int) { p.n = n }

func main() { yyParseString("a") }
