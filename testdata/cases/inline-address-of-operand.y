%{
package main
import "fmt"
var P *int
%}
%define api.value.type union
%token <int> N
%type <int> s i
%inline i
%lexer {
 N /[0-9]/ { $$=int(yytext[0]-48) }
}
%%
s: N { _=0;  } N i { *P=9; fmt.Print($3) };
i: N { $$=$1; P=&$<int>0 };
%%
func main(){ fmt.Println(yyParseString("123")) }
