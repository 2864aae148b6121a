%union { op func(a, b int) int; n int }
%token <n> NUM
%type <op> op
%type <n> e
%%
e: e op e { $$ = $2($1, $3) } | NUM ;
op: '+' { $$ = add } | '*' { $$ = multiply } | '-' { $$ = subtract } ;
