%token STEP
%%
program: steps ;
steps: steps steps | step | %empty ;
step: STEP ';' ;
