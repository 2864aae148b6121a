// The value of a list is used by a rule with too many options to write out.
%code {
package main

import "fmt"
}
%union { n int }
%token <n> N
%lexer { N /\d/ { $$ = int(yytext[0]-'0') } }
%type <n> digits
%%
s: 'a'? 'b'? 'c'? 'd'? 'e'? 'f'? 'g'? 'h'? '[' digits ','? ']' { fmt.Println($10) } ;
digits: N | N ',' digits { $$ = $3*10 + $1 } ;
%%
func main() { yyParseString("a[1,2]") }
