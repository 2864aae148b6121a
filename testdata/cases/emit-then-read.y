%{
package main
import "fmt"
%}
%union { text string; n int }
%token <text> OP NAME
%token <n> NUM
%type <text> l
%lexer {
 NAME /a/ { yyscan.Emit(OP); yylval.text = "*"; s := $$; $$ = s + "!" }
 NAME /b/ { yyscan.Emit(OP); yylval.text = "*"; $$ += "!" }
 NAME /c/ { yyscan.Emit(OP); yylval.text = "*"; $$ = $$ + "!" }
 NAME /d/ { $$ = "own"; yyscan.Emit(OP); yylval.text = "*" ; fmt.Print("[", $$, "]") }
 NAME /e/ { yyscan.Emit(OP); yylval.text = "*"; yyscan.Advance(1); _ = $$ }
 NAME /f/ { yyscan.Emit(OP); $$ = "own"; yylval.text = "*" }
 NUM /g/ { $$ = 5; yyscan.Emit(OP); setT(yylval, "*") }
 NUM /h/ { $$ = 5; setT(yylval, "*"); yyscan.Emit(OP); yyscan.Emit(NUM); yylval.n = 6 }
 NAME /i/ { $$ = "own"; yylval.text = "*"; yyscan.Emit(OP); yyscan.Emit(OP) }
}
%%
s: l { fmt.Println($1) } ;
l: {$$=""} | l OP { $$ = $1+fmt.Sprintf(" OP%q",$2) }| l NAME { $$ = $1+fmt.Sprintf(" NAME%q",$2) } | l NUM { $$ = $1+fmt.Sprint(" ",$2) } ;
%%
func setT(v *yySymType, s string) { v.text = s }
func main() { for _, c := range []string{"a","b","c","d","ex","f","g","h","i"} { fmt.Printf("%s:", c); yyParseString(c) } }
