%code {
package main

import "fmt"
}
%union { text string }
%token <text> NAME OPEN
%lexer {
 NAME /[a-z]+/ { yylval.text = "<" + yytext + ">"; yyscan.Emit(OPEN) }
}
%%
s: OPEN NAME { fmt.Printf("%q\n", $2) } ;
%%

func main() { yyParseString("a") }
