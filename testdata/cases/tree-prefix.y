// A node keeps its name where the prefix would give that to a part of the parser.
%code { package main; import "fmt" }
%define api.prefix {Foo}
%tree
%token NAME
%lexer { NAME /[a-z]+/ }
%%
s: NAME -> FooSymType | '1' s -> Foolex | '2' s -> FooVAL | '3' s -> FooParseString ;
%%
func main() {
	tree, _ := Parse("", "123a")
	fmt.Print(Dump(tree.Root))
}
