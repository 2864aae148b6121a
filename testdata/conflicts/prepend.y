%union { n int; list []int }
%token <n> ITEM
%type <list> array maybe_items items
%%
array: '[' maybe_items maybe_comma ']' { $$ = $2; result = $$ } ;
maybe_items: %empty { $$ = nil } | items ;
items
	: ITEM { $$ = []int{$1} }
	| ITEM /* first */ ',' items { $$ = append([]int{$1}, $3...) }
	;
maybe_comma: %empty | ',' ;
