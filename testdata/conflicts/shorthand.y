%token IF ELSE X
%%
s: IF X s (ELSE s)? | X | '{' item* item* '}' ;
item: X ';' ;
