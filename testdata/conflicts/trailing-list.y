%token ITEM
%%
array: '[' maybe ']' ;
maybe: %empty | items /* no comma */ | items ',' ;
items: ITEM
     | ITEM ',' items
     ;
