%union { n int }
%token CHAIN
%token <n> RULE
%type <n> rules
%%
chain: CHAIN rules { result = $2 } ;
rules
    : /* none */    { $$ = 0 }
    | RULE          { $$ = $1 }         // the first
    | rules RULE    { $$ = $rules*10 + $2 }
    ;
