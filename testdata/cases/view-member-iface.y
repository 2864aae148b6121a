%code {
package main

import "fmt"
}
%define api.value.type union
%union { v interface{} }
%token <string> NAME
%type <v> x
%lexer {
 NAME /\w+/
}
%%
s: x { $<Pos>1.Inc(); fmt.Println($1) } ;
x: NAME { $$ = Pos{1} } ;
%%
type Pos struct{ n int }
func (p *Pos) Inc() { p.n++ }

func main() { yyParseString("a") }
