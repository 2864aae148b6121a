%token IF THEN ELSE X
%expect 1 // the dangling else
%%
s: IF X THEN s | IF X THEN s ELSE s | X ;
