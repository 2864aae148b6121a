%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%token <int> NUM
%nterm <string> s
%lexer {
 NAME /</ { yyscan.Advance(3); if yytext == "<123" { yycode = NUM; yylval.SetNUM(123) } }
}
%%
s: NAME | NUM { $$ = "n" } | '!' NAME { fmt.Println($<interface{}>2) } ;
%%

func main() { fmt.Println(yyParseString("<abc")) }
