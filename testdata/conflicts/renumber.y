%union { n int }
%token <n> A B C
%%
s: A B ';' { result = $1 }
 | A <n>{ $$ = 100 * $1 } B C { result = $1 + $2 + $3*10 + $4 /* not $3 */ } ;
