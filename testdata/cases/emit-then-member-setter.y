%{
package main

import "fmt"
%}
%define api.value.setters
%union { text string; n int }
%token <text> OP
%token <n> NUM
%token END
%lexer {
	END /a/ { yyscan.Emit(OP); yylval.settext("*"); yyscan.Emit(NUM); yylval.setn(7) }
	END /b/ { yyscan.Emit(OP); yylval.text = "*"; yyscan.Emit(NUM); yylval.n = 7 }
}
%%
s: OP NUM END { fmt.Printf("%q %d\n", $1, $2) } ;
%%
func main() { yyParseString("a"); yyParseString("b") }
