%code {
package main

import "fmt"
import "strings"
}
%define api.value.type union
%token <Word> NAME
%lexer {
 NAME /[a-z.]+/ { parts := strings.Split(yytext, "."); for _, p := range parts[:len(parts)-1] { $$.Set(p); yyscan.Emit(NAME) }; $$.Set(parts[len(parts)-1]) }
}
%%
s: NAME+ { fmt.Println($1) } ;
%%
type Word struct{ s string }
func (w *Word) Set(s string) { w.s = s }

func main() { yyParseString("a.b.c") }
