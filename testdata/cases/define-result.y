// := assigns $$ and declares the other variables, with or without an option in the rule.
%code { package main; import ("fmt"; "strconv") }
%define api.value.type union
%token <string> DIGITS
%nterm <int> plain signed
%nterm <interface{}> viewed
%lexer { DIGITS /\d+/ }
%%
s: plain ',' signed ',' viewed { fmt.Println($1, $3, $5) } ;
viewed: DIGITS { $<int>$, err := strconv.Atoi($1); _ = err } ;
plain: DIGITS { $$, err := strconv.Atoi($1); if err != nil || $$ > 255 { $$ = -1 } } ;
signed: '+'? DIGITS { $$, err := strconv.Atoi($2); _ = err } ;
%%
func main() { yyParseString("12,+300,7") }
