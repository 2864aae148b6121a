%code {
package main

import "fmt"
}
%define api.value.type union
%token <int> NUM
%type <int> e
%inline step
%lexer {
 NUM /\d/ { $$ = 1 }
}
%%
s: e { fmt.Println($1) } ;
e: NUM step | NUM step '!' { $$ *= 10 } ;
step: '+' { $<int>0++ } ;
%%

func main() { yyParseString("1+"); yyParseString("1+!") }
