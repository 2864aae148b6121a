// Spans after empty symbols, ladders of operators, fields in two orders, errors, and actions beside arrows.
%code {
package main

import "fmt"
}
%tree
%token NAME "name" DO "do" WHILE "while" PUBLIC "public"
%start file sum
%lexer {
	%skip    /[\s,]+/
	%comment /\(\*/ %push(comment)
	NAME     /[a-z]+/
	%mode comment {
		%skip /\(\*/ %push(comment)
		%skip /\*\)/ %pop
		%skip /(?s)./
	}
}
%%
file: stat* -> File ;
stat: modifiers NAME '=' sum ';' -> Assign
	| "do" sum[body] "while" sum[cond] ';' -> Loop
	| "while" sum[cond] "do" sum[body] ';' -> Loop
	| error ';'
	| ';'
	;
modifiers: %empty | modifiers "public" ;
sum: sum[left] '+'[op] product[right] -> Binary | product ;
product: product[left] '*'[op] atom[right] -> Binary | atom ;
atom: NAME -> Name
	| '(' sum ')'
	| '-' NAME { $$ = &Name{Span{@$.Start, @$.End}, Token{$2.Span, "-" + $2.Text, $2.Code}} }
	| '[' missing ']'
	;
missing: %empty | '?' -> Hole ;
%%
func main() {
	tree, err := Parse("in", "; (* a (* b *) *)\n,  x = a + b * (c + -d); = ; while w do b; (* t *)\npublic y = [];")
	fmt.Println(Dump(tree.Root), err)
	Inspect(tree.Root, func(n Node) bool {
		fmt.Printf("%T %v %v %v\n", n, SpanOf(n), tree.Leading(n), tree.Trailing(n))
		_, isBinary := n.(*Binary)
		return !isBinary
	})
	sum, err := ParseSum("", "a +")
	fmt.Println(sum, err, SpanOf(nil), Dump((*Name)(nil)))
}
