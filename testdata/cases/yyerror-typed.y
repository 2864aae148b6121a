%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%type <int> x
%lexer {
 NAME /\w+/
}
%%
s: x ';' | error ';' { fmt.Println($<int>1) } ;
x: NAME { $$ = 7; YYERROR } ;
%%

func main() { yyParseString("a;") }
