%token ID AND OR NOT BETWEEN IS NULL
%%
e: ID | e AND e | e OR e | NOT e | e '=' e | e IS NULL | e IS NOT NULL | e '+' e | e BETWEEN ID AND e ;
