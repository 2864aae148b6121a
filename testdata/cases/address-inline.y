%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%nterm <string> x
%inline x
%lexer {
 NAME /\w+/
}
%%
s: x { $1 += "!"; fmt.Println($1, *kept) } ;
x: NAME { $$ = $1; kept = &$$ } ;
%%
var kept *string

func main() { yyParseString("a") }
