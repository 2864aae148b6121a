// A small language of integers. It has no error rules: the parser repairs what
// it cannot read, and so finds all the errors in one run.

%code {
package main
}

%define api.value.type union
%define parse.error detailed
%define parse.repair
%locations
%expect 0

%token <string> NAME   "name"
%token <int>    NUMBER "number"
%token LET "let" IF "if" ELSE "else" WHILE "while" PRINT "print"
%token EQUAL "==" UNEQUAL "!="

// A made-up name would lead to further errors, where a made-up number will not.
%avoid-insert NAME

%nonassoc "==" "!=" '<' '>'
%left '+' '-'
%left '*' '/' '%'
%precedence NEGATION

%nterm <[]statement> program block otherwise
%nterm <statement>   statement conditional
%nterm <expression>  expression

%start program expression

%%

program:
	%empty
	| program[before] statement { $$ = append($before, $statement) }
	;

block:
	'{' program '}' { $$ = $program }
	;

statement:
	"let" NAME '=' expression ';' { $$ = &assignment{variable{$NAME, @NAME}, $expression, true} }
	| NAME '=' expression ';'     { $$ = &assignment{variable{$NAME, @NAME}, $expression, false} }
	| "print" expression ';'      { $$ = &printing{$expression} }
	| "while" expression block    { $$ = &loop{$expression, $block} }
	| conditional
	;

conditional:
	"if" expression block otherwise { $$ = &conditional{$expression, $block, $otherwise} }
	;

otherwise:
	%empty
	| "else" block       { $$ = $block }
	| "else" conditional { $$ = []statement{$conditional} }
	;

expression[result]:
	NUMBER                                    { $result = number($NUMBER) }
	| NAME                                    { $result = variable{$NAME, @NAME} }
	| '(' expression ')'                      { $result = $expression }
	| '-' expression %prec NEGATION           { $result = &operation{'-', number(0), $expression, @$} }
	| expression[left] '+' expression[right]  { $result = &operation{'+', $left, $right, @$} }
	| expression[left] '-' expression[right]  { $result = &operation{'-', $left, $right, @$} }
	| expression[left] '*' expression[right]  { $result = &operation{'*', $left, $right, @$} }
	| expression[left] '/' expression[right]  { $result = &operation{'/', $left, $right, @$} }
	| expression[left] '%' expression[right]  { $result = &operation{'%', $left, $right, @$} }
	| expression[left] '<' expression[right]  { $result = &operation{'<', $left, $right, @$} }
	| expression[left] '>' expression[right]  { $result = &operation{'>', $left, $right, @$} }
	| expression[left] "==" expression[right] { $result = &operation{EQUAL, $left, $right, @$} }
	| expression[left] "!=" expression[right] { $result = &operation{UNEQUAL, $left, $right, @$} }
	;
