// A node begins at its first token that is in the text, also after a repair.
%code { package main; import "fmt" }
%tree
%token NAME
%define parse.repair
%lexer { %skip /\s+/  NAME /[a-z]+/ }
%%
file: stat*[stats] -> File ;
stat: NAME[to] '=' NAME[from] ';' -> Assign ;
%%
func main() {
	tree, _ := Parse("", "a = b;   = c;")
	fmt.Println(tree.Root.Stats[1].Span)
}
