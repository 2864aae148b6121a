%code {
package main

import "fmt"
}
%define api.value.type union
%define api.public
%define api.reader
%define api.complete
%token <string> NAME
%nterm <[]string> all
%lexer { NAME /[a-z]/ }
%%
all: (NAME | ';' | '<' NAME '>')* ('[' NAME (NAME | ';')* ']')? { $$ = append($1, $2) } ;
%%
func main() {
	fmt.Println(Parse("f", ";a;;<b>c[de;]"))
	_, err := Parse("f", "<")
	fmt.Println(err, err.(ErrorList)[0].Name, Complete("<", 1))
}
