// A deferred function sees the number of the rule whose action has panicked.
%code { package main; import "fmt" }
%lexer { %skip / / }
%initial-action { defer func() { recover(); fmt.Println(yynt) }() }
%%
s: a b ;
a: 'a' { fmt.Print() } ;
b: 'b' { panic("b") } ;
%%
func main() { yyParseString("a b") }
