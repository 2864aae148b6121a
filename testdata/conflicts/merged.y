%token ID GET SET
%define lr.type lalr
%%
stmt: GET field ';' | GET method '(' | SET method ';' | SET field '(' ;
field: ID ;
method: ID ;
