%{
package main
import ("fmt"; "strings")
var _ = strings.ToUpper
%}
%define api.value.type union
%token <string> NAME
%lexer {
 NAME /\w+\*2 \w+/ { $$ = yytext[:1]; yyscan.Emit(NAME); yyscan.Emit(NAME); $$ = yytext[4:] }
}
%%
s: NAME+ { fmt.Println($1) } ;
%%
func main(){ yyParseString("a*2 b") }
