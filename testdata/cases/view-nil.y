%code {
package main

import "fmt"
import "strconv"
}
%define api.value.type union
%union { n int }
%token <string> NUM
%type <n> num
%lexer {
 NUM /\d+/
}
%%
s: num { fmt.Println($1, $<error>1) } ;
num: NUM { $$, $<error>$ = strconv.Atoi($1) } ;
%%

func main() { yyParseString("42") }
