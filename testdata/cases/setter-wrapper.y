%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> NAME
%token <int> SIZE
%lexer {
 NAME /[a-z]+/ { yylval.SetSIZE(len(yytext)) }
}
%%
s: SIZE { fmt.Println($1) } | NAME ;
%%
type filter struct{ *yyScanner }
func (f filter) Lex(lval *yySymType) int {
 if code := f.yyScanner.Lex(lval); code != NAME { return code }
 return SIZE
}

func main() { yyParse(filter{yyNewScanner("abc")}) }
