// The action that looks below its symbols is inlined into the rule.
%code {
package main

import "fmt"
}
%union { n int }
%token <n> N
%inline y
%lexer { N /\d/ { $$ = int(yytext[0]-'0') } }
%%
s: 'a' <n>{ $$ = 77 } w y 'c' | 'a' 'b' 'd' ;
y: N { fmt.Println($<n>-1) } ;
w: 'b' | 'e' ;
%%
func main() { yyParseString("ae1c") }
