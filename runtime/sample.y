/* The grammar that the driver is tested with in its own package. */
%union { n int }
%locations
%define parse.repair
%define parse.error helpful
%token <n> NUM
%lexer {
	NUM   /[0-9]/
	%skip / /
	%skip /#.*$/
}
%type <n> sums sum
%avoid-insert NUM
%describe "a sum" sum
%left '+'
%nonassoc '<'
%error NUM NUM : "an operator is missing"
%%
sums: %empty
	| sums sum ';'   { $$ = $1 + $2 }
	| sums error ';'
	;
sum: NUM
	| sum '+' sum    { $$ = $1 + $3 }
	| sum '<' sum    { $$ = $3 - $1 }
	| '(' sum ')'    { $$ = $2 }
	;
