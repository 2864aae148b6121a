%code {
package main

import "fmt"
}
%define api.value.type union
%token <string> STRING WORD
%nterm <[]string> all
%nterm <string> mark
%lexer {
	%bytes
	STRING /"[^"]*"/
	WORD   /(?i)[a-z\xe9]+|é+/
}
%%
all: (STRING | WORD | mark)* ;
mark: '\xfe' { $$ = "mark" } ;
%%
func main() {
	for _, text := range []string{"\uFEFF\"caf\xe9\"Caf\xe9éé\xfe", "a\xc9", "aü", "\xff\xfea\x00"} {
		words, err := yyParseString(text)
		fmt.Printf("%+q %v\n", words, err)
	}
}
