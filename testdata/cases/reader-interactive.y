// Each line is answered before the next is read.
%code {
package main

import (
	"fmt"
	"io"
)
}
%define api.value.type union
%define api.reader
%token <int> NUMBER
%token <string> DOCUMENT
%nterm <int> sum
%lexer {
	%skip    / +/
	NUMBER   /\d+/ { $$ = len(yytext) }
	DOCUMENT /<<\n/ { body, _ := yyscan.Until(".\n"); $$ = body; yyscan.Advance(len(body) + 1) }
}
%%
lines: %empty | lines sum '\n' { fmt.Println($2) } | lines DOCUMENT '\n' { fmt.Print($2) } | lines error '\n' { yyerrok; fmt.Println("no") } ;
sum: NUMBER | sum '+' NUMBER { $$ = $1 + $3 } ;
%%
type typist []string

func (t *typist) Read(buffer []byte) (int, error) {
	if len(*t) == 0 {
		return 0, io.EOF
	}
	line := (*t)[0]
	*t = (*t)[1:]
	fmt.Printf("> %q\n", line)
	return copy(buffer, line), nil
}

func main() {
	_, err := yyParseReader(&typist{"1 + 11\n", "+\n", "<<\n", "text\n", ".\n", "1", "1\n"})
	fmt.Println(err)
}
