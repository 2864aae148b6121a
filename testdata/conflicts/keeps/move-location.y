// A mid-rule action that is moved gets another location.
%code {
package main

import "fmt"
}
%union { n int }
%token <n> N
%lexer { N /\d/ { $$ = int(yytext[0]-'0') } }
%%
s: 'a' {}[mark] w 'c' { fmt.Println(@mark) } | 'a' 'b' 'd' ;
w: 'b' | 'e' ;
%%
func main() { yyParseString("aec") }
