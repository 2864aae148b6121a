%{
package main
import ("fmt"; "strings")
var _ = strings.ToUpper
%}
%union {}
%locations
%inline opt opt2

%lexer { %skip /\s+/ }
%%
top: 'x' stmt 'x' stmt2 ;
stmt: 'p'? opt 'a' { fmt.Println(@$.Start, @$.End) } ;
stmt2: 'a' opt2 { fmt.Println(@$.Start, @$.End) } ;
opt: | 'o' ;
opt2: { @$.End++ } | 'o' ;
%%
func main(){ yyParseString("x   a x a ") }
