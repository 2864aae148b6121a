%token CHAR
%%
re: CHAR | re '|' re | re re | re '*' | re '?' | '(' re ')' ;
