%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%nterm <string> s
%lexer {
 NAME /[a-z.]+/ { $$ = "first"; if yytext == "x" { yylval.SetNAME("second") } }
}
%%
s: NAME | '!' NAME { fmt.Println($<interface{}>2) } ;
%%

func main() { fmt.Println(yyParseString("x")) }
