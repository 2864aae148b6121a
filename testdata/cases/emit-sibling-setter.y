%{
package main
import ("fmt"; "strings")
var _ = strings.ToUpper
%}
%define api.value.type union
%token <string> NAME KEY SEP
%lexer {
 NAME /\w+:\w+/ { yyscan.Emit(KEY); yyscan.Emit(SEP); yylval.SetKEY(yytext[:1]) }
}
%%
s: KEY SEP NAME { fmt.Println($1, $2, $3) } ;
%%
func main(){ yyParseString("k:v") }
