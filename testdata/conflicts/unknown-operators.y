%token N FOO BAR_
%%
e: N | e FOO e | e '@' e | e '+' e | e '*' e ;
