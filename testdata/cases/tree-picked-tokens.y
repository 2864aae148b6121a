// A Token that is picked from among signs is no whole text: an alternative without one gives none.
%code { package main; import "fmt" }
%tree
%token NAME CAPITALS USE "use" LEFT "left" RIGHT "right"
%token <string> WORD TYPE "type"
%lexer {
	WORD  /_\w+/
	%skip /\s+/
	NAME  /[a-z]+/
	NAME  /[A-Z]+/ { yycode = CAPITALS }
}
%%
s: ("use" NAME | ';')*[uses] ':' item* ':' ("left" | "right" '!')?[side] CAPITALS ("left"? "use")?[how] member* -> S ;
item: NAME ';' | ';' | '*' | (',' | '!') ';' ;
member: '.' WORD | '.' TYPE ;
%%
func main() {
	tree, _ := Parse("", "use a; use b; : c;; ,; * : left XY use ._a .type")
	fmt.Print(Dump(tree.Root))
}
