// A node of the user's is visited, and left out where it is absent. A comment that emits a token trails its node.
%code { package main; import "fmt" }
%tree
%code { type Own struct{ Span }; type Any interface{ Node }; type List []*Own }
%token NAME
%nterm <*Own> own
%nterm <Any> item
%nterm <List> owns
%lexer {
	%skip    /\s+/
	%comment /#.*/ { yyscan.Emit(';') }
	NAME     /[a-z]+/
}
%%
s: item* ':' owns ';' -> S ;
item: '(' own? ')' ;
owns: own+ ;
own: NAME { $$ = &Own{$1.Span} } ;
%%
func main() {
	tree, _ := Parse("", "(a) () : b # end")
	fmt.Println(len(tree.Root.Item), tree.Trailing(tree.Root))
	fmt.Print(Dump(tree.Root))
	Inspect(tree.Root, func(n Node) bool { fmt.Println(SpanOf(n)); return true })
}
