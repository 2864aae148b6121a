%code {
package main

import "fmt"
}
%union { n int }
%token <n> NUM
%type <n> e
%inline step
%lexer {
 NUM /\d/ { $$ = 1 }
}
%%
s: e { fmt.Println($1) } ;
e: NUM step | NUM step '!' { $$ *= 10 } ;
step: '+' { $<n>0++ } ;
%%

func main() { yyParseString("1+"); yyParseString("1+!") }
