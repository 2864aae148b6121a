// A Token that is picked from among signs is no whole text: an alternative without one gives none.
%code { package main; import "fmt" }
%tree
%token NAME CAPITALS USE "use" LEFT "left" RIGHT "right"
%lexer {
	%skip /\s+/
	NAME  /[a-z]+/
	NAME  /[A-Z]+/ { yycode = CAPITALS }
}
%%
s: ("use" NAME | ';')*[uses] ':' item* ':' ("left" | "right" '!')?[side] CAPITALS -> S ;
item: NAME ';' | ';' ;
%%
func main() {
	tree, _ := Parse("", "use a; use b; : c;; : left XY")
	fmt.Print(Dump(tree.Root))
}
