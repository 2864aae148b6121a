// Lists and groups of tokens, and of items that may have no node. Comments beside line ends and repairs.
%code {
package main

import "fmt"
}
%tree
%define parse.repair
%token NAME "name" NOT "not" IN "in" LIKE "like"
%token <string> SIGN "+/-"
%nterm <Exp> primary
%lexer {
	%skip    / +/
	%comment /#.*/
	NAME     /[a-z]+/
	SIGN     /[+-]/
}
%%
file: (stat? '\n')* -> File ;
stat: '{' NAME* '}' SIGN? -> Names
	| exp ("not"? "in" | "not"? "like")[op] NAME '!' '\n' -> Test
	| '4' separated_nonempty_list(',', NAME?)[cells] ':' (NAME | "not" "in")[op] -> Row
	| '1' one[value] -> Wide
	| '2' other[value] -> Wide
	| '3' exp[value] -> Wide
	;
exp: primary | exp '*' primary -> Product ;
primary: one | other ;
one: '(' ')' -> One ;
other: '[' ']' -> Other ;
%%
func main() {
	tree, err := Parse("", "\n{a b} -\n4 a,,c : not in\n() not like x! # of the test\n\n1 ( # of the first\n3 [] # of the last\n")
	fmt.Println(Dump(tree.Root), err)
	for _, stat := range tree.Root.Stat {
		fmt.Println(SpanOf(stat), tree.Trailing(stat))
	}
}
