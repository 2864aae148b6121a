// A keyword that an action makes, or whose text it changes, has the value of that text as a name.
%code { package main; import ("fmt"; "strings") }
%define api.value.type union
%token <string> NAME
%token IF ELSE END DO
%fallback NAME IF ELSE END DO
%lexer {
	%skip /[ ']|_x/
	%skip /END/    { yycode = END }
	IF    /if|else/ { if yytext == "else" { yycode = ELSE } }
	DO    /do_/    { yyscan.Advance(-1) }
	NAME  /[a-zA-Z]+/ { for strings.HasPrefix(yyscan.Rest(), "'") { yyscan.Advance(1) }; for strings.HasSuffix(yytext, "D") { yyscan.Advance(-1) }; $$ = "<" + yytext + ">" }
}
%%
s: NAME NAME+ { fmt.Println($1, $2) } | IF ELSE END DO ;
%%
func main() { yyParseString("a END else if' do_x") }
