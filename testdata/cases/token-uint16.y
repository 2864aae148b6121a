%code {
package main

import "fmt"
}
%token uint16 "uint16"
%lexer {
 %skip / /
}
%%
s: uint16 { n := 70000; fmt.Printf("%v %T\n", uint16(n), []uint16{}) } ;
%%

func main() { yyParseString("uint16") }
