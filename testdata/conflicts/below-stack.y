%union { n int }
%token <n> MODS NAME
%%
member: MODS generics names '(' ')' | MODS NAME ';' ;
generics: %empty | '<' NAME '>' ;
names: NAME { use($<n>-1) } ;
