%{
package scene
%}
%union { n int }
%locations
%token <n> NUM NAME
%left '+'
%%
statements: %empty | statements statement ;
statement: NUM ';'    { note("%d", $1) }
	| '[' items ']'
	| '[' error ']'   { note("skipped") }
	| 'K' again ';'
	| 'C' afresh ';'
	| '{' raise '}'
	| '{' error       { note("caught"); yyerrok; yyclearin }
	| '<' clear ':' NUM
	| '(' cycle ')'
	;
items: NUM | items ',' NUM ;
again: NUM | '(' again ')' | error { yyerrok } ;
afresh: NUM | '(' afresh ')' | error { yyerrok; yyclearin } ;
raise: NAME { YYERROR } ;
clear: NAME | NAME NAME | NUM { yyclearin } | NUM NUM ;
cycle: NUM | cycle %prec '+' | cycle '+' NUM ;
%%
func parse(l yyLexer, _ bool) int { return yyParse(l) }
