package spec

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

const typed = "%union { n int; text string }\n%token <n> NUM\n%type <n> s\n%%\n"

// Each case lists all of its errors, as the start of "line:col: message".
var errorCases = []struct{ name, text, want string }{
	{"empty file", "", "1:1: missing %% line"},
	{"no mark", "%token A\ns: A;", "2:2: missing %% line"},
	{"no rules", "%token A\n%%\n", "2:1: the grammar has no rules"},
	{"open comment", "%token A\n%%\ns: A /* never\n", "3:6: this comment never closes"},
	{"open comment in action", "%%\ns: 'a' { /* }\n", "2:10: this comment never closes"},
	{"open action", "%%\ns: 'a' { f(\n%%\n}", "2:8: this { never closes"},
	{"open raw string", "%%\ns: 'a' { _ = ` }", "2:14: this raw string never closes"},
	{"open prologue", "%{\npackage p\n%token A\n%%\ns: A", "1:1: this %{ has no %}"},
	{"open literal", "%%\ns: 'a\n", "2:4: this quotation mark has no partner"},
	{"misspelt directive", "%tokn A\n%%\ns: A", "1:1: unknown directive %tokn; did you mean %token?"},
	{"malformed directive", "%start\n%token A\n%%\ns: A", "1:1: malformed %start; write %start name"},
	{"bare operator", "%%\ns: 'a' + 'b'", "2:8: unexpected +; as a token, write it in quotes: '+'"},
	{"missing colon", "%%\ns: t;\nt 'a';", "3:1: expected : after t"},
	{"undefined symbol", "%token NUMBER\n%%\nexpr: NUMBR | exrp NUMBER", "3:7: NUMBR is not a declared token and has no rules; did you mean NUMBER?\n" +
		"3:15: exrp is not a declared token and has no rules; did you mean expr?"},
	{"typed but undefined", "%type <n> t\n%%\ns: 'a'", "1:11: t is declared as a nonterminal but has no rules"},
	{"token with rules", "%token A\n%%\ns: A; A: 'a'", "3:7: A is a token, so it cannot have rules"},
	{"endless", "%%\ns: 'a' | t; t: t 'b'", "2:13: t never derives a string of tokens"},
	{"endless beneath", "%%\ns: t u; t: t 'b'; u: v; v: 'c' u", "2:9: t never derives\n2:19: u never derives"},
	{"one number twice", "%token A 300\n%token B 300\n%%\ns: A B", "2:10: B has the same number as A, 300"},
	{"number of a literal", "%token A 43\n%%\ns: A '+'", "3:6: '+' has the same number as A, 43"},
	{"huge number", "%token A 99999999999\n%%\ns: A", "1:10: 99999999999 is not a number that fits"},
	{"long literal", "%%\ns: 'ab'", "2:4: 'ab' has more than one character"},
	{"precedence twice", "%left A\n%right A\n%%\ns: A", "2:8: A already has a precedence, from line 1"},
	{"tag twice", "%token <a> A\n%type <b> A\n%%\ns: A", "2:11: A already has the tag <a>"},
	{"prec of nothing", "%left MINUS\n%%\ns: 'a' %prec MINUZ", "3:14: %prec needs a token, and MINUZ is not declared; did you mean MINUS?"},
	{"start token", "%token A\n%start A\n%%\ns: A", "2:8: the start symbol A is a token"},
	{"start twice", "%start s s\n%%\ns: 'a'", "1:10: s is already a start symbol"},
	{"bad action", typed + "s: NUM { $$ = $1 + ; }", "5:20: bad Go syntax: expected operand"},
	{"bad prologue", "%{\npackage p\nfunc f( {}\n%}\n%%\ns: 'a'", "3:9: bad Go syntax"},
	{"bad union", "%union { a int b int }\n%%\ns: 'a'", "1:16: bad Go syntax"},
	{"member twice", "%union { a int }\n%struct { a int }\n%%\ns: 'a'", "2:11: yySymType already has a member a"},
	{"misspelt member", "%union { value int }\n%type <valeu> s\n%%\ns: 'a' { $$ = 1 }", "2:7: the %union has no member valeu; did you mean value?"},
	{"type without the define", "%union { a int }\n%type <[]int> s\n%%\ns: 'a' { $$ = nil }", "2:7: <[]int> is no member of yySymType; for Go types"},
	{"not a type", "%define api.value.type union\n%token <1+> A\n%%\ns: A", "2:8: <1+> is neither a Go type nor a member"},
	{"out of range", typed + "s: NUM { $$ = $2 }", "5:15: $2 is out of range: there is 1 symbol before"},
	{"untyped", typed + "s: 'a' { $$ = $1 }", "5:15: $1 has no type: give 'a' a tag"},
	{"below the rule", typed + "s: NUM { $$ = $0 }", "5:15: $0 lies outside the rule"},
	{"untyped mid-rule", typed + "s: NUM {} NUM { $$ = $2 }", "5:22: $2 is a mid-rule action without a tag"},
	{"tag on the last action", typed + "s: NUM <n>{ $$ = 1 }", "5:8: only a mid-rule action takes a tag"},
	{"type clash", typed + "s: 'a'", "5:1: this rule needs an action: s has <n>, but its first symbol, 'a', has no tag"},
	{"empty and typed", typed + "s: NUM | ;", "5:8: s has the tag <n>, so its empty rule needs an action"},
	{"not empty", "%%\ns: 'a' %empty", "2:8: %empty in a rule that is not empty"},
	{"misspelt name", typed + "s: NUM[left] { $$ = $lefd }", "5:21: $lefd names no symbol of this rule; did you mean left?"},
	{"hidden name", typed + "s: NUM[x] { $$ = $NUM }", "5:18: $NUM is hidden by the name in brackets; write $x"},
	{"ambiguous name", typed + "s: NUM NUM { $$ = $[NUM] }", "5:19: $[NUM] is ambiguous"},
	{"later name", typed + "s: { _ = $x } NUM[x] { $$ = 1 }", "5:10: $x comes after this action"},
	{"too few occurrences", typed + "s: NUM { $$ = $NUM@2 }", "5:15: $NUM@2 is out of range"},
	{"lone dollar", typed + "s: NUM { $$ = $ }", "5:15: $ must be followed by"},
	{"jump from a closure", "%%\ns: 'a' { func() { YYABORT }() }", "2:19: YYABORT leaves the action"},
	{"symbol in the initial action", "%initial-action { _ = $1 }\n%%\ns: 'a'", "1:23: $1 is out of range"},
	{"misspelt alias", "%token ARROW \"-->\"\n%%\ns: \"->\"", "3:4: \"->\" is no token's alias; declare one, as in %token NAME \"->\"; did you mean \"-->\"?"},
	{"alias twice", "%token A \"ab\" B \"ab\"\n%%\ns: A B", "1:17: \"ab\" is already the alias of A"},
	{"nterm of a token", "%token A\n%nterm A\n%%\ns: A", "2:8: A is a token, so %nterm"},
	{"Bison's directive", "%destructor { free($$); } A\n%%\ns: 'a'", "1:1: %destructor has no meaning in Go: Go collects"},
	{"Bison's variable", "%define api.pure full\n%%\ns: 'a'", "1:9: %define api.pure has no meaning in Go"},
	{"misspelt variable", "%define parse.eror verbose\n%%\ns: 'a'", "1:9: unknown variable parse.eror; did you mean parse.error?"},
	{"misspelt value", "%define lr.type ierl\n%%\ns: 'a'", "1:17: lr.type must be one of lalr, ielr, canonical-lr; did you mean ielr?"},
	{"avoid without repair", "%token A\n%avoid-insert A\n%%\ns: A", "2:1: %avoid-insert has no effect"},
	{"curly quotes", "%%\ns: 'a' ‘+’ 'b'", "2:8: curly quote ‘; use a straight one"},
	{"curly quotes in Go", "%%\ns: 'a' { f(“x”) }", "2:12: curly quote “"},
	{"no-break space", "%token A\u00a0B\n%%\ns: A B", "1:9: no-break space (U+00A0)"},
	{"legacy byte", "%%\ns: '\xe9'", "2:5: this byte is not UTF-8"},
	{"merge conflict", "%%\ns: 'a' {\n<<<<<<< HEAD\n}\n=======\n>>>>>>> b\n", "3:1: merge conflict marker"},
	{"Go file", "// A comment.\npackage main\n\nfunc main() {}\n", "2:1: this is a Go file"},
	{"lex file", "%{\n#include <x.h>\n%}\nDIGIT [0-9]\n%%\n{DIGIT}+ return NUM;\n", "6:1: this looks like a lex file"},
	{"binary file", "\x7fELF\x02\x00", "1:6: NUL byte"},
	{"binary file with a format in it", "\x7fELF\x02\x00\n%s failed\n", "1:6: NUL byte"},
	{"deep nesting", "%%\ns: 'a' {" + strings.Repeat("(", 2000), "2:1009: brackets are nested more than 1000 deep"},
	{"open group", "%%\ns: ('a' 'b' ;", "2:4: this ( never closes"},
	{"%type of a %rule", "%rule f(A) : A ;\n%type <n> f\n%%\ns: f('a')", "1:7: f is a symbol already"},
	{"symbol after a reduction", "%after-reduce { _ = $1 }\n%%\ns: 'a'", "1:21: $1 is out of range: %after-reduce has only $$ and @$"},
	{"option under a tag", "%union { n int }\n%%\ns: 'a'? { _ = $<n>1 }", "3:15: $<n>1 is 'a'?, which has <bool>; shorthand cannot"},
	{"list under a tag", typed + "s: NUM+ { $$ = $<n>1 }", "5:16: $<n>1 is NUM+, which has <[]int>; shorthand cannot"},
	{"option assigned mid-rule", typed + "s: NUM? { $1 = 9 } 'a' { $$ = $1 }", "5:11: a mid-rule action cannot assign $1"},
	{"all at once", "%tokn A\n%left B B\n%%\ns: A c { x := } | + ;", "1:1: unknown directive\n2:9: B already\n4:6: c is not\n4:15: bad Go\n4:19: unexpected +"},
}

func TestErrors(t *testing.T) {
	for _, test := range errorCases {
		t.Run(test.name, func(t *testing.T) {
			_, err := Parse("g.y", []byte(test.text))
			var list Diagnostics
			errors.As(err, &list)
			want := strings.Split(test.want, "\n")
			if len(list) != len(want) {
				t.Fatalf("got:\n%v\nwant:\n%s", err, test.want)
			}
			for i, d := range list {
				if got := fmt.Sprintf("%d:%d: %s", d.Pos.Line, d.Pos.Column, d.Message); !strings.HasPrefix(got, want[i]) {
					t.Errorf("got  %s\nwant %s", got, want[i])
				}
			}
		})
	}
}

func TestErrorShowsTheLineAndACaret(t *testing.T) {
	_, err := Parse("g.y", []byte("%%\ns:\t'é' oops\n"))
	const want = "g.y:2:9: oops is not a declared token and has no rules\n\ts:\t'é' oops\n\t  \t    ^"
	if err == nil || err.Error() != want {
		t.Errorf("got:\n%v\nwant:\n%s", err, want)
	}
}

func TestManyErrorsAreCounted(t *testing.T) {
	text := "%%\ns:"
	for i := range 250 {
		text += fmt.Sprint(" undefined", i)
	}
	_, err := Parse("g.y", []byte(text))
	if shown := err.Error(); !strings.HasSuffix(shown, "g.y: 150 more errors are not shown") || len(shown) > 50_000 {
		t.Errorf("%d bytes, which end %q", len(shown), shown[len(shown)-60:])
	}
}
