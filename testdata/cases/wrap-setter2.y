%{
package main
import ("fmt"; "strings")
var _ = strings.ToUpper
%}
%define api.value.type union
%token <string> NAME OP
%lexer {
 %skip /\s+/
 NAME /\w+/
 NAME /\w+\.\w+/ { i := strings.Index(yytext, "."); $$ = yytext[:i]; yyscan.Emit(NAME); $$ = yytext[i+1:] }
 %skip /,/ { yylval.SetOP("and"); yyscan.Emit(OP) }
}
%%
s: | s NAME { fmt.Println("name", $2) } | s OP { fmt.Println("op", $2) } ;
%%
type filter struct{ *yyScanner; n *int }
func (f filter) Lex(lval *yySymType) int {
 code := f.yyScanner.Lex(lval)
 if code == NAME { *f.n++; lval.SetNAME(fmt.Sprint("v", *f.n)) }
 return code
}
func main(){ yyParse(filter{yyNewScanner("x a.b y"), new(int)}) }
