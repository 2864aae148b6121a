%code {
package main
import "fmt"
}
%define api.value.type union
%union { n int }
%token <n> N
%nterm <interface{}> v
%type <n> e
%lexer { N /n/ { $$ = 7 } }
%%
e: v { fmt.Println($$) } ;
v: N { $$ = "x" } ;
%%
func main() { yyParseString("n") }
