// An inlined symbol has no place in which to keep a location that is assigned.
%code {
package main

import "fmt"
}
%union { n int }
%token <n> N
%lexer { N /\d/ { $$ = int(yytext[0]-'0') } }
%%
s: x w 'c' { @1.LastColumn = 99 } 'd' { fmt.Println(@1) } | 'a' 'b' 'd' ;
x: 'a' | 'a' 'a' ;
w: 'b' | 'e' ;
%%
func main() { yyParseString("aaecd") }
