%code {
package main

import "fmt"
}
%union { text string }
%token <text> NAME OPEN
%lexer {
 NAME /[a-z]+/ { yyscan.Emit(OPEN); yylval.text = "<" + yytext + ">" }
}
%%
s: OPEN NAME { fmt.Printf("%q\n", $2) } ;
%%

func main() { yyParseString("a") }
