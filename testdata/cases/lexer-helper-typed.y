%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%lexer {
 %skip / /
 NAME /\w+/ { set(&$$, yytext); yyscan.Emit(NAME); set(&$$, "own") }
}
%%
s: NAME+ { fmt.Println($1) } ;
%%
func set(p *string, s string) { *p = s }

func main() { yyParseString("a b") }
