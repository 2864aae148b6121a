%code { package main }
%define api.value.type union
%define api.reader
%token <string> WORD
%token <int> DIGITS
%nterm <int> all sum
%lexer {
	%skip  /\s+/
	WORD   /[a-z]+/
	DIGITS /\d+/ { $$ = len(yytext) }
}
%%
all: %empty | all WORD '=' sum ';' { $$ = $1 + len($2) + $4 } ;
sum: DIGITS | sum '+' DIGITS { $$ = $1 + $3 } ;
