%{
package main
import ("fmt"; "strings")
var _ = strings.ToUpper
%}
%define api.value.type union
%token <string> NAME CALL
%token <int> MARK
%lexer {
 %skip /\s+/
 NAME /\w+/
 CALL /\w+\(/ { yylval.SetMARK(7); yyscan.Emit(MARK); yyscan.Advance(-1) }
}
%%
s: MARK CALL '(' NAME ')' { fmt.Println($1, $2, $4) } ;
%%
func main(){ yyParseString("f(x)") }
