%code {
package main
import "fmt"
}
%define api.value.type union
%code { import "time" }
%token <time.Month> A
%token <int> B
%lexer { %skip /a/ { yyscan.Emit(A); yylval.SetA(1) } B /b/ { $$ = 2 } }
%%
s: A B { fmt.Println($1, $2) } ;
%%
func main() { yyParseString("ab") }
