// A parameter is one variable, also as the key of a literal in an action that assigns it.
%code { package main; import "fmt"; type Set map[int]bool }
%define api.value.type union
%parse-param {n int}
%token <Set> A
%lexer { A /a/ { n++; $$ = Set{n: true} } }
%%
s: A A { fmt.Println($1, $2, n) } ;
%%
func main() { yyParseString("aa", 0) }
