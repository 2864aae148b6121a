%code {
package main

import "fmt"
}
%glr-parser
%token NAME ARROW "=>"
%lexer {
 %skip / /
 NAME /\w+/
}
%%
e: NAME | '(' e ')' { YYACCEPT } | '(' p ')' "=>" e ;
p: NAME ;
%%

func main() { fmt.Println(yyParseString("(a) ?")) }
