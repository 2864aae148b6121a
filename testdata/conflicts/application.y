%token VAR LET IN
%%
term: VAR | '(' term ')' | term term | '\\' VAR '.' term | LET VAR '=' term IN term | term '+' term ;
