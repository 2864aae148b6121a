%{
package main
import "fmt"
%}
%union { text string; n int }
%token <text> OP
%token <n> NUM
%token END
%type <text> l
%lexer {
 END /a/ { yyscan.all(yylval, "x", "y", "z") }
 END /b/ { for _, w := range []string{"x","y","z"} { yylval.text = w; yyscan.Emit(OP) } }
 END /c/ { v := yylval; v.text = "x"; yyscan.Emit(OP); v.text = "y"; yyscan.Emit(OP); v.text = "z"; yyscan.Emit(OP) }
 END /d/ { setT(yylval,"x"); yyscan.Emit(OP); setN(yylval,7); yyscan.Emit(NUM); setT(yylval,"z"); yyscan.Emit(OP) }
 END /e/ { yyscan.op(yylval,"x"); yyscan.op(yylval,"y"); yyscan.op(yylval,"z") }
 END /f/ { yyscan.Emit(OP); setT(yylval,"x"); yyscan.Emit(OP); setT(yylval,"y"); yyscan.Emit(OP); setT(yylval,"z") }
 END /g/ { yyscan.Emit(OP); yyscan.Emit(NUM); yylval.text = "x"; yylval.n = 7 }
 END /h/ { setT(yylval,"x"); yyscan.Emit(OP); yyscan.Emit(NUM); setN(yylval,8); yyscan.Emit(OP); setT(yylval,"z") }
 END /i/ { yyscan.Emit(OP); setT(yylval,"x"); setN(yylval,7); yyscan.Emit(NUM); setN(yylval,8); yyscan.Emit(NUM) }
 END /j/ { setN(yylval,7); yyscan.Emit(NUM); yyscan.Emit(OP); setT(yylval,"x"); yyscan.Emit(OP); setT(yylval,"y"); yyscan.Emit(OP); setT(yylval,"z") }
 OP /k/ { yyscan.op(yylval,"x"); $$ = "y" }
 OP /l/ { $$ = "y"; yyscan.op(yylval,"x") }
 OP /m/ { yyscan.num(yylval,3); yylval.text = "y" }
 OP /n/ { $$ = "a"; yyscan.num(yylval,3); up(&$$) }
 OP /o/ { yyscan.Emit(NUM); yylval.n = 3; $$ = "a"; setT(yylval, "b") }
}
%%
s: l END? { fmt.Println($1) } ;
l: {$$=""} | l OP { $$ = $1+fmt.Sprintf(" %q",$2) } | l NUM { $$ = $1+fmt.Sprint(" ",$2) } ;
%%
func up(s *string) { *s += "!" }
func setT(v *yySymType, s string) { v.text = s }
func setN(v *yySymType, n int) { v.n = n }
func (s *yyScanner) op(v *yySymType, w string) { v.text = w; s.Emit(OP) }
func (s *yyScanner) num(v *yySymType, w int) { v.n = w; s.Emit(NUM) }
func (s *yyScanner) all(v *yySymType, ws ...string) { for _, w := range ws { v.text = w; s.Emit(OP) } }
func main() { for _, c := range "abcdefghijklmno" { fmt.Printf("%c:", c); yyParseString(string(c)) } }
