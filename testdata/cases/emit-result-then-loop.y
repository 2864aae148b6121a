%{
package main

import "fmt"
%}
%define api.value.type union
%token <string> NAME OP PRE
%lexer {
	NAME /a/ { $$ = "own"; yyscan.Emit(OP); yylval.SetOP("a"); yyscan.Emit(PRE); yylval.SetPRE("b") }
	NAME /b/ { $$ = "own"; for _, s := range []string{"a", "b", "c"} { yyscan.Emit(OP); yylval.SetOP(s) } }
	NAME /c/ { for _, s := range []string{"a", "b", "c"} { yyscan.Emit(OP); yylval.SetOP(s) }; $$ = "own" }
}
%%
s: (OP|PRE)* NAME { fmt.Println($1, $2) } ;
%%
func main() { yyParseString("a"); yyParseString("b"); yyParseString("c") }
