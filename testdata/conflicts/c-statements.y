%token IF ELSE WHILE ID INT T_AND T_OR T_EQ T_LE
%right '='
%left '+' '-'	/* sums */
%left '*'
%%
stmt: IF '(' e ')' stmt {} | IF '(' e ')' stmt ELSE stmt {} | WHILE '(' e ')' stmt | e ';' ;
e: e '=' e | e '+' e | e '-' e | e '*' e | e '/' e
 | e T_AND e | e T_OR e | e T_EQ e | e T_LE e
 | '!' e | '(' INT ')' e | e '[' e ']' | e '?' e ':' e | '(' e ')' | ID ;
