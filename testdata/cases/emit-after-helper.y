%{
package main
import "fmt"
%}
%union { text string; n int }
%token <text> OP NAME
%type <text> l
%lexer {
 NAME /a/ { $$ = "own"; yyscan.Emit(OP); yylval.text = "*" }
 NAME /b/ { $$ = "own"; yyscan.Emit(NAME); yylval.text = "*" }
 NAME /c/ { $$ = "own"; yyscan.Emit(OP); yylval.text = "*"; yyscan.Emit(OP); yylval.text = "/" }
 NAME /d/ { $$ = "own"; yyscan.Emit(OP); setT(yylval, "*") }
 NAME /e/ { $$ = "own"; setN(yylval, 1); yyscan.Emit(NUM); yyscan.Emit(OP); yylval.text = "*" }
 NAME /f/ { $$ = "own"; yylval.n = 1; yyscan.Emit(NUM); yyscan.Emit(OP); yylval.text = "*" }
 NAME /g/ { setN(yylval, 1); yyscan.Emit(NUM); yyscan.Emit(OP); yylval.text = "*"; $$ = "own" }
}
%token <n> NUM
%%
s: l { fmt.Println($1) } ;
l: {$$=""} | l OP { $$ = $1+fmt.Sprintf(" OP%q",$2) }| l NAME { $$ = $1+fmt.Sprintf(" NAME%q",$2) } | l NUM { $$ = $1+fmt.Sprint(" ",$2) } ;
%%
func setT(v *yySymType, s string) { v.text = s }
func setN(v *yySymType, s int) { v.n = s }
func main() { for _, c := range "abcdefg" { fmt.Printf("%c:", c); yyParseString(string(c)) } }
