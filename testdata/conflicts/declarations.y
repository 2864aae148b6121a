%token ID
%%
program: decls stmts ;
decls: %empty | decls decl ;
stmts: %empty | stmts stmt ;
decl: type ID ';' ;
type: ID ;
stmt: lvalue '=' ID ';' ;
lvalue: ID ;
