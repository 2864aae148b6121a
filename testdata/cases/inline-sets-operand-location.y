%{
package main
import "fmt"
%}
%union {}
%locations
%inline a b c d
%lexer { %skip /\s+/ }
%%
top: a 'z' { fmt.Println(@1.Start, @1.End, @$.Start) } | c 'z' { fmt.Println(@1.Start,@1.End, @$.Start, @$.End) } | 'k' d 'z' { fmt.Println(@2.Start,@2.End, @$.Start, @$.End) };
a: 'a' { @1.Start = 50 } ;
c: b 'c' ;
b: 'b' 'b' { @$ = @2 } ;
d: 'd' 'e' { @1.End = @2.End; @1.Start = 0; fmt.Println(@$.Start) } ;
%%
func main(){ yyParseString(" a z"); yyParseString("b b c z"); yyParseString("k d e z") }
