%token ID NUM
%%
s: mark args ';' { done() } | ID ID ;
mark: %empty { open() } ;
args: ID { use() } ;
