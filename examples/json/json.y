// JSON, as RFC 8259 defines it. This file is the whole parser: yyParseString gives
// what json.Unmarshal would put into an any.

%code {
package main

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)
}

%define api.value.type union

%token <string>  STRING "string"
%token <float64> NUMBER "number"
%token TRUE "true" FALSE "false" NULL "null"

%lexer {
	%fragment plain  /[^"\\\x00-\x1f]/
	%fragment escape /\\["\\\/bfnrt]|\\u[[:xdigit:]]{4}/

	%skip  /[ \t\r\n]+/
	STRING /"{plain}*"/                            { $$ = yytext[1 : len(yytext)-1] }
	STRING /"({plain}|{escape})*"/                 { $$ = unescape(yytext[1 : len(yytext)-1]) }
	NUMBER /0|[1-9]\d{0,14}/                       { $$ = smallInteger(yytext) }
	NUMBER /-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?/ { $$, yyerr = strconv.ParseFloat(yytext, 64) }
}

%nterm <any>            value
%nterm <map[string]any> members

%describe "a value" value

%%

value:
	STRING
	| NUMBER
	| "true"                                      { $$ = true }
	| "false"                                     { $$ = false }
	| "null"                                      { $$ = nil }
	| '{' '}'                                     { $$ = map[string]any{} }
	| '{' members '}'                             { $$ = $members }
	| '[' ']'                                     { $$ = []any{} }
	| '[' separated_nonempty_list(',', value) ']' { $$ = $2 }
	;

members:
	STRING[key] ':' value               { $$ = map[string]any{$key: $value} }
	| members ',' STRING[key] ':' value { $$[$key] = $value }
	;

%%

// smallInteger reads up to 15 digits, which a float64 holds exactly.
func smallInteger(digits string) float64 {
	var n int64
	for _, digit := range []byte(digits) {
		n = 10*n + int64(digit-'0')
	}
	return float64(n)
}

// unescape replaces the escapes in a string, which the lexer has found well formed.
func unescape(text string) string {
	var b strings.Builder
	b.Grow(len(text))
	for {
		plain, rest, found := strings.Cut(text, `\`)
		if b.WriteString(plain); !found {
			return b.String()
		}
		if rest[0] != 'u' {
			b.WriteByte("\"\\/\b\f\n\r\t"[strings.IndexByte(`"\/bfnrt`, rest[0])])
			text = rest[1:]
			continue
		}
		r := codeUnit(rest[1:])
		if text = rest[5:]; utf16.IsSurrogate(r) && strings.HasPrefix(text, `\u`) {
			if pair := utf16.DecodeRune(r, codeUnit(text[2:])); pair != utf8.RuneError {
				r, text = pair, text[6:]
			}
		}
		b.WriteRune(r)
	}
}

// codeUnit reads four hexadecimal digits.
func codeUnit(digits string) (r rune) {
	for _, c := range []byte(digits[:4]) {
		r = r<<4 | rune(c&0xF+c>>6*9) // a letter's low bits count from 1
	}
	return r
}
