%union { n int }
%token <n> NUM
%type <n> e   // every expression

%%
e : e '+' e { $$ = $1 + $3 }
  | e '-' e { $$ = $1 - $3 }
  | e '*' e { $$ = $1 * $3 }
  | e '/' e { $$ = $1 / $3 }
  | e '^' e { $$ = power($1, $3) }
  | '-' e   { $$ = -$2 } // a sign
  | e '!'   { $$ = factorial($1) }
  | '(' e ')' { $$ = $2 }
  | NUM
  ;
