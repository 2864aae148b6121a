// A small imperative language: operators at every kind of precedence, a
// dangling else, scopes opened by mid-rule actions, and recovery at three levels.
%token NAME NUMBER STRING IF ELSE WHILE FOR IN FUNC RETURN BREAK VAR
%right '=' ADDTO
%right '?' ':'
%left OR
%left AND
%nonassoc EQ NE
%nonassoc '<' '>' LE GE
%left '+' '-'
%left '*' '/' '%'
%right '!' UNARY
%right '^'
%left '(' '[' '.'
%%
program: statements {} ;
statements: {} | statements statement {} ;
statement
	: ';'
	| expr ';' {}
	| VAR bindings ';' {}
	| block
	| IF condition statement {}
	| IF condition statement ELSE statement {}
	| WHILE {} condition {} statement {}
	| FOR '(' NAME IN expr ')' {} statement {}
	| FUNC NAME {} '(' parameters ')' block {}
	| RETURN optional_expr ';' {}
	| BREAK ';' {}
	| error ';' {}
	;
block: '{' {} statements close {} ;
close: '}' | error '}' {} ;
condition: '(' expr ')' {} | '(' error ')' {} ;
bindings: binding {} | bindings ',' binding {} ;
binding: NAME | NAME '=' expr {} ;
parameters: | names optional_comma ;
names: NAME {} | names ',' NAME {} ;
optional_comma: | ',' ;
optional_expr: {} | expr ;
arguments: {} | exprs optional_comma ;
exprs: expr {} | exprs ',' expr {} ;
expr
	: operand
	| expr '=' expr {}
	| expr ADDTO expr {}
	| expr '?' expr ':' expr {}
	| expr OR {} expr {}
	| expr AND {} expr {}
	| expr EQ expr {}
	| expr NE expr {}
	| expr '<' expr {}
	| expr '>' expr {}
	| expr LE expr {}
	| expr GE expr {}
	| expr '+' expr {}
	| expr '-' expr {}
	| expr '*' expr {}
	| expr '/' expr {}
	| expr '%' expr {}
	| expr '^' expr {}
	| '-' expr %prec UNARY {}
	| '!' expr {}
	| expr '(' arguments ')' {}
	| expr '[' expr ']' {}
	| expr '.' NAME {}
	;
operand: literal | NAME {} | '(' expr ')' {} | '[' arguments ']' {} ;
literal: NUMBER | STRING ;
