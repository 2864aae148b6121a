%{
package main
import ("fmt"; "strings")
var _ = strings.ToUpper
%}
%union { text string; line int }
%token <text> NAME CALL
%lexer {
 %skip /\s+/
 NAME /\w+/
 CALL /\w+\(/ { yylval.line = 1; yyscan.Advance(-1) }
}
%%
s: CALL '(' NAME ')' { fmt.Println($1, $3) } ;
%%
func main(){ yyParseString("f(x)") }
