// A desk calculator, in the yacc that goyacc takes too.

%{
package main

import (
	"fmt"
	"math"
)
%}

%union {
	value float64
}

%token <value> NUMBER
%type <value>  expr

%left '+' '-'
%left '*' '/'
%right NEGATION
%right '^'

%%

lines:
	/* empty */
	| lines '\n'
	| lines expr '\n'  { fmt.Fprintln(yylex.(*lexer).out, $2) }
	| lines error '\n' { Errflag = 0 }
	;

expr:
	NUMBER
	| expr '+' expr           { $$ = $1 + $3 }
	| expr '-' expr           { $$ = $1 - $3 }
	| expr '*' expr           { $$ = $1 * $3 }
	| expr '/' expr           { $$ = $1 / $3 }
	| expr '^' expr           { $$ = math.Pow($1, $3) }
	| '-' expr %prec NEGATION { $$ = -$2 }
	| '(' expr ')'            { $$ = $2 }
	;
