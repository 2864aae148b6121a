// JSON, as RFC 8259 defines it. The tags are Go types, so there is no %union,
// and the result comes back from yyParseValue, so the lexer need not hold it.

%code {
package main
}

%define api.value.type union
%define api.entry-points
%define parse.error detailed

%token <string>  STRING "string"
%token <float64> NUMBER "number"
%token TRUE "true" FALSE "false" NULL "null"

%nterm <any>            value
%nterm <map[string]any> members
%nterm <[]any>          elements

%%

value:
	STRING             { $$ = $STRING }
	| NUMBER           { $$ = $NUMBER }
	| "true"           { $$ = true }
	| "false"          { $$ = false }
	| "null"           { $$ = nil }
	| '{' '}'          { $$ = map[string]any{} }
	| '{' members '}'  { $$ = $members }
	| '[' ']'          { $$ = []any{} }
	| '[' elements ']' { $$ = $elements }
	;

members:
	STRING[key] ':' value               { $$ = map[string]any{$key: $value} }
	| members ',' STRING[key] ':' value { $$[$key] = $value }
	;

elements:
	value                        { $$ = []any{$value} }
	| elements[before] ',' value { $$ = append($before, $value) }
	;
