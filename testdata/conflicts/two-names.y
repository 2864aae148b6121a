%token FOR IN ID
%%
loop: FOR name ',' name IN ID | FOR expr ',' expr ';' ;
name: ID ;
expr: ID ;
