%{
package main
import "fmt"
%}
%define api.value.type union
%token <int> N
%type <int> a b
%lexer { N /\d/ { $$ = int(yytext[0]-'0') } }
%%
top: b { fmt.Printf("%q %v\n", $<string>1, $<interface{}>1) } ;
b: a { $$ = $1 } ;
a: N { $<string>$ = "text" } ;
%%
func main(){ yyParseString("1") }
