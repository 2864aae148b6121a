// A configuration format in lines: literals that need escapes, right recursion
// that deepens the stack, error rules with and without a closing token, and a
// rule that a reduce/reduce conflict leaves never reduced.
%token KEY WORD NUMBER
%%
file: lines sections {} ;
sections: | section sections {} ;
section: header '\n' lines {} ;
header: '[' dotted ']' {} | '[' error {} ;
lines: {} | line lines {} ;
line: '\n' | pair '\n' | error '\n' {} ;
pair: dotted '=' {} value {} ;
dotted: KEY | dotted '.' KEY {} ;
value: scalar | reference | list | map | quoted ;
scalar: WORD | NUMBER {} ;
reference: '$' dotted {} | WORD {} ;
quoted: '"' pieces '"' {} | '\'' pieces '\'' {} ;
pieces: | pieces WORD {} | pieces '\\' escape {} ;
escape: '"' | '\'' | '\\' | '\n' | error ;
list: '(' ')' {} | '(' values ')' {} ;
values: value | value ',' values {} | error ',' values {} ;
map: '{' pairs '}' {} | '{' pairs error {} ;
pairs: pair | pairs ';' pair {} ;
