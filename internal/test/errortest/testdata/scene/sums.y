%{
package scene
%}
%union { n int }
%locations
%token <n> NUM "number"
%token <n> NAME "name"
%type <n> sum
%start statements sum
%left '+'
%nonassoc '<'
%error NUM NUM : "an operator is missing"
%%
statements: %empty
	| statements sum ';'  { note("%d at %d-%d", $2, @2.FirstColumn, @2.LastColumn) }
	| statements '!' many
	;
sum: NUM
	| NAME
	| sum '+' sum  { $$ = $1 + $3 }
	| sum '<' sum  { $$ = $3 - $1 }
	| '(' sum ')'  { $$ = $2 }
	;
many: 'A' | 'B' | 'C' | 'D' | 'E' | 'F' | 'G' | 'H' | 'I' | 'J' | 'K' | 'L' | 'M' ;
%%
func parse(l yyLexer, inner bool) int {
	if !inner {
		return yyParse(l)
	}
	value, status := yyParseSum(l)
	note("value %d", value)
	return status
}
