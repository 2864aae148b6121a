// The grammar of examples/json with a %union, for a lexer from re2go.
%{
package main
%}
%union {
	text    string
	number  float64
	value   any
	members map[string]any
	items   []any
}
%define api.entry-points
%token <text>    Text
%token <number>  Number
%token True False Null
%type <value>   value
%type <members> members
%type <items>   items
%%
value: Text           { $$ = $1 }
	| Number          { $$ = $1 }
	| True            { $$ = true }
	| False           { $$ = false }
	| Null            { $$ = nil }
	| '{' '}'         { $$ = map[string]any{} }
	| '{' members '}' { $$ = $2 }
	| '[' ']'         { $$ = []any{} }
	| '[' items ']'   { $$ = $2 }
	;
members: Text ':' value          { $$ = map[string]any{$1: $3} }
	| members ',' Text ':' value { $$[$3] = $5 }
	;
items: value          { $$ = []any{$1} }
	| items ',' value { $$ = append($1, $3) }
	;
