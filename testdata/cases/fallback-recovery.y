%{
package main
import "fmt"
%}
%define api.value.type union
%token <string> NAME
%token <string> KW "kw"
%fallback NAME "kw"
%lexer {
 %skip /\s+/
 NAME /\w+/ { $$ = "<"+yytext+">" }
}
%%
q: 'x' '(' e NAME { fmt.Println("name", $4) } | error "kw" { fmt.Println("keyword", $2) } ;
e: '1' { YYERROR } | '1' '2' ;
%%
func main() { yyParseString("x ( 1 kw"); yyParseString("x kw") }
