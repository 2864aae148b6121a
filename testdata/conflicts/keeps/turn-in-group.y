// The value of a list is passed on by a group, in a rule without an action.
%code {
package main

import "fmt"
}
%union { n int }
%token <n> N
%lexer { N /\d/ { $$ = int(yytext[0]-'0') } }
%type <n> digits array
%%
s: array { fmt.Println($1) } ;
array: ('[' digits) ','? ']' ;
digits: N | N ',' digits { $$ = $3*10 + $1 } ;
%%
func main() { yyParseString("[1,2]") }
