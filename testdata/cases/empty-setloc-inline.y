%{
package main
import ("fmt"; "strings")
var _ = strings.ToUpper
%}
%union {}
%locations
%inline opt
%lexer { %skip /\s+/ }
%%
top: 'x' stmt ;
stmt: opt 'a' { fmt.Println(@1.Start, @$.Start) } ;
opt: { @$.Start, @$.End = 4, 4 } | 'o' ;
%%
func main(){ yyParseString("x   a") }
