%token NUM
%nonassoc '<'
%left '+'
%%
e: e op e | NUM ;
op: '+' | '<' ;
