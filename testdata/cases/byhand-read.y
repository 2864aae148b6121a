%{
package main
import ("fmt"; "strings")
var _ = strings.ToUpper
%}
%union { text string; line int }
%token <text> NAME NL
%lexer {
 %skip / +/
 NAME /\w+/ { last = yylval.text }
 %skip /\n/ { if yyscan.Previous() == NAME { yycode = NL } }
}
%%
s: NAME NL { fmt.Printf("%q %q\n", $1, $2) } ;
%%
var last string
func mark(v *yySymType) { v.line = 1 }
func main(){ yyParseString("a\n") }
