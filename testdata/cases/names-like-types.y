// A field of a struct may have the name of a rule's parameter, and a local variable that of a type.
%code { package main; import "fmt" }
%define api.value.type union
%token <interface{}> NAME
%rule one(K) <struct{ K K }> : K { node := "x"; $<node>1.set(node); $$.K = $1 } ;
%lexer { NAME /[a-z]+/ { $$ = node{yytext} } }
%%
s: one(NAME) { fmt.Println($1) } ;
%%
type node struct{ s string }

func (n *node) set(s string) { n.s = s }

func main() { yyParseString("a") }
