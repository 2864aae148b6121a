%code {
package main

import "fmt"
}
%union { text string }
%token <text> NAME TYPE SEMI
%lexer {
 NAME /\w+/ { yyscan.Emit(SEMI); yylval.text = "<" + yytext + ">"; yycode = TYPE }
}
%%
s: SEMI TYPE { fmt.Println($2) } | NAME ;
%%

func main() { yyParseString("ab") }
