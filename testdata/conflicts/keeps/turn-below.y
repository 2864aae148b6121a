// The separator looks at the item before it.
%code {
package main

import "fmt"
}
%union { n int }
%token <n> N
%inline mark
%lexer { N /\d/ { $$ = int(yytext[0]-'0') } }
%%
s: w list comma '.' ;
list: N | N ',' mark list ;
comma: %empty | ',' ;
mark: '+' | minus ;
minus: '-' { fmt.Println($<n>-1) } ;
w: 'b' | 'e' ;
%%
func main() { yyParseString("e1,-2,-3.") }
