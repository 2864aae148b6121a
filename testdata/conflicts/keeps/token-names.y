// A new precedence line must not come between the names of the tokens.
%code {
package main

import "fmt"
}
%union { n int }
%token NUM
%left NEGATION
%token PRINT
%%
s: PRINT e ;
e: NUM | e '+' e | '-' e %prec NEGATION ;
%%
func main() { fmt.Println(yyToknames[PRINT-NUM+3]) }
