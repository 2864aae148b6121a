%{
package main

import "fmt"
%}
%union { text string; n int }
%token <text> OP
%token <n> NUM
%token END
%lexer {
	END /a/ { yyscan.Emit(OP); setText(yylval, "*"); yyscan.Emit(NUM); setN(yylval, 7) }
	END /b/ { yyscan.Emit(OP); yylval.text = "*"; yyscan.Emit(NUM); yylval.n = 7 }
}
%%
s: OP NUM END { fmt.Printf("%q %d\n", $1, $2) } ;
%%
func main() { yyParseString("a"); yyParseString("b") }
func setText(v *yySymType, s string) { v.text = s }
func setN(v *yySymType, n int) { v.n = n }
