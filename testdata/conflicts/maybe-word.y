%token WORD
%%
sequence: /* empty */ { start() }
        | maybeword
        | sequence WORD { add() }
        ;
maybeword: /* empty */ | WORD { add() } ;
