%union { n int; list *cell }
%token <n> ITEM
%type <list> items
%%
array: '[' items comma ']' ;
items: ITEM { $$ = cons($1, nil) } | ITEM ',' items { $$ = cons($1, $3) } ;
comma: | ',' ;
