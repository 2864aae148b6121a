// A type that holds a yySymType cannot be a member of it.
%{
package main

import "fmt"

type saved struct{ values [1]yySymType }
%}
%define api.value.type union
%define api.entry-points
%define parse.error detailed
%token <saved> SAVED
%nterm <yySymType> whole
%nterm <yySyntaxError> top
%%
top: whole SAVED { $$.Value = $1; $$.Message = fmt.Sprint(len($2.values)) } ;
whole: 'x' { $$ = yyrcvr.lval } ;
%%
type lexer struct{ codes []int }

func (l *lexer) Error(message string) { fmt.Println(message) }

func (l *lexer) Lex(lval *yySymType) int {
	code := l.codes[0]
	l.codes = l.codes[1:]
	lval.SetSAVED(saved{})
	return code
}

func main() {
	top, status := yyParseTop(&lexer{[]int{'x', SAVED, 0}})
	fmt.Println(top.Message, status)
}
