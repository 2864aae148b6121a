%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%token <int> SELECT
%fallback NAME SELECT
%lexer {
 %skip / /
 NAME /\w+/ { if yytext == "select" { yycode = SELECT } }
}
%%
s: SELECT NAME { fmt.Printf("%q\n", $2) } | '!' NAME { fmt.Println($<interface{}>2) } ;
%%

func main() { yyParseString("select select") }
