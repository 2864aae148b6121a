%{
package main

import "fmt"
%}
%define api.value.type union
%token <string> NAME OP
%lexer {
	NAME /\w+/ { $$ = "<" + yytext + ">"; yyscan.Emit(OP); yylval.SetOP("a"); yyscan.Emit(OP); yylval.SetOP("b") }
}
%%
s: OP OP NAME { fmt.Println($1, $2, $3) } ;
%%
func main() { yyParseString("x") }
