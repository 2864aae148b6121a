// The lexer's variables mean the same under a prefix, also as keys and before Advance.
%code { package main; import "fmt"; type set map[string]bool }
%define api.prefix {calc}
%union { s string }
%token <s> LABEL
%lexer { LABEL /[a-z]+:/ { fmt.Println(set{calctext: true}); calclval.s = calctext; calcscan.Advance(-1) } }
%%
s: LABEL ':' { fmt.Println($1) } ;
%%
func main() { calcParseString("abc:") }
