%token ID
%%
block: { open() } '{' ID '}' { close() }
     | { open() } '{' '}' { close() }
