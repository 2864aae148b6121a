%token WORD REDIRECT
%%
sequence: %empty | sequence words | sequence redirects ;
words: %empty | words WORD ;
redirects: %empty | redirects REDIRECT ;
