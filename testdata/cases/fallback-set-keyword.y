// A keyword that an action makes and gives a value has another as a name.
%code { package main; import ("fmt"; "time") }
%define api.value.type union
%token <Name> NAME
%token <bool> TRUE
%token <time.Month> NUMBER
%token INF SIZE "size"
%fallback NAME TRUE INF SIZE
%lexer {
	%skip  / /
	%skip  /@\w+/     { yylval.SetNAME(Name{yytext[1:]}); yycode = INF }
	NUMBER /\d+|inf/ { if yytext == "inf" { yycode = INF } else { $$ = time.Month(len(yytext)) } }
	NAME   /[a-z]+/  { $$ = Name{yytext}; if yytext == "true" || yytext == "size" { yycode = TRUE; yylval.SetTRUE(true) } }
}
%%
s: NAME NAME NAME NUMBER NAME { fmt.Println($1, $2, $<interface{}>3, $4, $5) } | TRUE INF SIZE ;
%%
type Name struct{ text string }

func main() { yyParseString("size true inf 12 @set") }
