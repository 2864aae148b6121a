// A small language of integers. It has no error rules: the parser repairs what
// it cannot read, and so finds all the errors in one run.

%code {
package main

import "strconv"
}

%define api.value.type union
%define parse.repair
%define parse.error helpful
%define api.complete
%expect 0

%token <string> NAME   "name"
%token <int>    NUMBER "number"
%token LET "let" IF "if" ELSE "else" WHILE "while" PRINT "print"
%token EQUAL "==" UNEQUAL "!="

%lexer {
	%skip  /\s+|\/\/[^\r\n]*/
	NAME   /[\pL_][\pL\pN_]*/
	NUMBER /\d+/ { $$, yyerr = strconv.Atoi(yytext) }
}

// A made-up name would lead to further errors, where a made-up number will not.
%avoid-insert NAME

%nonassoc "==" "!=" '<' '>'
%left '+' '-'
%left '*' '/' '%'
%precedence NEGATION

%nterm <[]statement> program block
%nterm <statement>   statement conditional
%nterm <expression>  expression
%nterm <int>         operator

// Inlined, each operator keeps its own precedence.
%inline operator
%describe "an operator" operator
%describe "an expression" expression

%start program expression

%%

program:
	statement*
	;

block:
	'{' statement* '}' { $$ = $2 }
	;

statement:
	"let" NAME '=' expression ';' { $$ = &assignment{variable{$NAME, @NAME}, $expression, true} }
	| NAME '=' expression ';'     { $$ = &assignment{variable{$NAME, @NAME}, $expression, false} }
	| "print" expression ';'      { $$ = &printing{$expression} }
	| "while" expression block    { $$ = &loop{$expression, $block} }
	| conditional
	;

conditional:
	"if" expression block ("else" block)? { $$ = &conditional{$expression, $block, $4} }
	| "if" expression block "else" conditional[next] {
		$$ = &conditional{$expression, $block, []statement{$next}}
	}
	;

expression:
	NUMBER                                        { $$ = number($NUMBER) }
	| NAME                                        { $$ = variable{$NAME, @NAME} }
	| '(' expression ')'                          { $$ = $2 }
	| '-' expression %prec NEGATION               { $$ = &operation{'-', number(0), $2, @$} }
	| expression[left] operator expression[right] { $$ = &operation{$operator, $left, $right, @$} }
	;

operator:
	'+'    { $$ = '+' }
	| '-'  { $$ = '-' }
	| '*'  { $$ = '*' }
	| '/'  { $$ = '/' }
	| '%'  { $$ = '%' }
	| '<'  { $$ = '<' }
	| '>'  { $$ = '>' }
	| "==" { $$ = EQUAL }
	| "!=" { $$ = UNEQUAL }
	;
