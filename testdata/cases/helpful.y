%code {
package main

import "fmt"
}
%define parse.error helpful
%define parse.repair
%define api.complete
%token NAME "name" STRING "string" EQ "==" IF "if" THEN "then" ELSE "else" END "end" FUNCTION "function" LOCAL "local" REPEAT "repeat" UNTIL "until"
%left "=="
%inline type
%describe "a type" type
%describe "an expression" exp
%lexer {
	%skip  /\s+/
	NAME   /\w+/
	STRING /"[^"]*"/
}
%%
block: stat* ;
stat: NAME '=' exp | "local" NAME ':' type | "local" "function" NAME body | "if" exp "then" block rest | "repeat" block "until" exp ;
rest: "end" | "else" block "end" ;
body: '(' separated_list(',', NAME) ')' block "end" ;
type: NAME | '[' ']' ;
exp: NAME | STRING | '[' exp* ']' | exp "==" exp ;
%%
func main() {
	for _, text := range []string{
		"local function f(a)\n  x = y\n", "if x = y then end", "if x tehn end", "if x then else y = [a", "repeat x = y end", "local function f(a b) end",
		`x = y "s"`, "local x :", "x = ]", "x = ?", "if x then if y then end x = == y end",
	} {
		_, err := yyParseString(text)
		fmt.Println(err)
	}
	for _, text := range []string{"local x : ", "x = ", "x = = y l", "if x then e", `x = "a b`} {
		fmt.Printf("%q\n", fmt.Sprint(yyComplete(text, len(text))))
	}
}
