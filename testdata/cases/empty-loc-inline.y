%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%inline x
%lexer {
 %skip / /
 NAME /\w+/
}
%%
s: NAME y { fmt.Println(@2.Start, @2.End) } ;
y: x NAME { fmt.Println(@1.Start, @1.End, @2.Start, @$.Start) } ;
x: %empty ;
%%

func main() { yyParseString("a b") }
