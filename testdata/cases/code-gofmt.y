%define parse.backend code
%{
package main
import ("fmt"; "strings")
var _ = strings.ToUpper
%}
%union {}
%locations
%lexer { %skip /\s+/ }
%%
s: ;
%%
func main(){ fmt.Println(yyParseString("")) }
