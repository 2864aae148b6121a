package check

import "testing"

// Each warning here is of two features that cannot mean together what they mean alone.
func TestFeaturesThatClash(t *testing.T) {
	const (
		typed    = "%code { package p }\n%define api.value.type union\n%token <string> NAME\n"
		choice   = "%%\ns: a ';' '!' | b ';' '?' ;\nb: NAME ;\na: NAME "
		glr      = typed + "%glr-parser\n%parse-param {env *Env}\n"
		ownLexer = " ;\n%%\ntype lexer struct{ mode int; out []int }\nfunc (l *lexer) Lex(*yySymType) int { return l.mode }\nfunc (l *lexer) next() { l.mode++ }"
		lone     = typed + "%parse-param {n *int}\n%lexer { NAME /a/ { *n++ } }\n%%\ns: NAME ;\n%%\nfunc f(v *yySymType) { "
	)
	for _, test := range []struct {
		code, text string
		want       bool
	}{
		{"option-is-bool", typed + "%%\ns: (NAME ',' NAME)? { f($1) } ;", true},
		{"option-is-bool", typed + "%%\ns: (NAME | '*')? { f($1) } ;", true},
		{"option-is-bool", typed + "%%\ns: (NAME ',' NAME)? { f() } | ('a' 'b')? ';' { f($1) } ;", false},
		{"changes-a-copy", typed + "%%\ns: NAME? { keep(&$1) } ';' ;", true},
		{"changes-a-copy", typed + "%token <Set> SET\n%%\ns: SET? { $1.Add(1) } ';' ;", true},
		{"changes-a-copy", typed + "%token <Set> SET\n%%\ns: SET? { f($1.Len()) } ';' ;", false},
		{"changes-a-copy", typed + "%%\ns: (NAME NAME) { @1.Start = 0 } ';' ;", true},
		{"changes-a-copy", typed + "%lexer { NAME /a/ { s, yyerr := f(); g(s, yyerr) } }\n%%\ns: NAME ;", true},
		{"changes-a-copy", typed + "%%\ns: NAME { if $1, ok := f(); ok { g($1) } } ;", true},
		{"changes-a-copy", typed + "%%\ns: NAME { $1, ok := f(); g($1, ok) } ;", false},
		{"ambiguous-name", typed + "%nterm <string> s\n%%\ns: NAME ('+' s)? { $$ = $s } ;", true},
		{"ambiguous-name", typed + "%nterm <string> s\n%rule in(X) <X> : '(' X ')' { $$ = $2 } ;\n%%\ns: NAME | in(s) { $$ = $s } ;", true},
		{"ambiguous-name", typed + "%nterm <string> s\n%%\ns: NAME ('+' s)?[rest] { $s = $rest } ;", false},
		{"changes-a-copy", typed + "%%\ns: NAME { keep(&$1) } ';'? ;", false},

		{"lexer-feedback", glr + "%lexer { NAME /a/ { f(env.types[yytext]) } }\n" + choice + "{ env.types[$1] = true } ;", true},
		{"lexer-feedback", glr + "%lexer { NAME /a/ { f(env.Has(yytext)) } }\n" + choice + "{ env.Add($1) } ;", true},
		{"lexer-feedback", glr + "%lexer { NAME /a/ { look() } }\n" + choice + "{ note() } ;\n%%\nvar n int\nfunc look() { f(n) }\nfunc note() { n++ }", true},
		{"lexer-feedback", glr + "%lexer { NAME /a/ { line++ } }\n" + choice + "{ f(line) } ;", true},
		{"lexer-feedback", glr + "%lexer { NAME /a/ }\n" + choice + "{ yylex.(*yyScanner).Pop() } ;", true},
		{"lexer-feedback", glr + choice + "{ l := yylex.(*lexer); l.mode = 1 }" + ownLexer, true},
		{"lexer-feedback", glr + choice + "{ yylex.(*lexer).next() }" + ownLexer, true},
		{"lexer-feedback", glr + choice + "{ yylex.(*lexer).out = nil; yylex.Error(\"\") }" + ownLexer, false},
		{"lexer-feedback", glr + "%lexer { NAME /a/ { env.comments++; f(env.strict) } }\n" + choice + "{ env.nodes++; f(env.strict) } ;", false},
		{"lexer-feedback", glr + "%lexer { NAME /a/ { f(seen[yytext]) } }\n" + choice + "{ add($1, seen) } ;\n%%\nvar seen = map[string]bool{}", true},
		{"lexer-feedback", glr + "%lexer { NAME /a/ { f(c.n) } }\n" + choice + "{ c.add() } ;\n%%\ntype C struct{ n int }\nvar c C\nfunc (c *C) add() { c.n++ }", true},
		{"lexer-feedback", glr + "%after-reduce { n++ }\n%lexer { NAME /a/ { f(n) } }\n" + choice + ";", true},
		{"lexer-feedback", glr + "%lexer { NAME /a/ { f(limit) } }\n" + choice + "{ f(limit) } ;\n%%\nvar limit = 3", false},
		{"lexer-feedback", typed + "%lexer { NAME /a/ { f(n) } }\n" + choice + "{ n++ } ;", false},

		{"unset-value", typed + "%nterm <int> n\n%inline n\n%%\ns: n { f($1) } ;\nn: NAME { f($1) } ;", true},
		{"unset-value", typed + "%nterm <string> n\n%inline n\n%%\ns: n { f($1) } ;\nn: NAME { f($1) } ;", false},

		{"changes-a-copy", typed + "%lexer { NAME /a/ { s, calcerr := f(calctext); g(s, calcerr) } }\n%%\ns: NAME ;", true},
		{"changes-a-copy", typed + "%lexer { NAME /a/ { mytext, myerr := f(yytext); g(mytext, myerr) } }\n%%\ns: NAME ;", false},
		{"not-on-the-stack", typed + "%%\ns: 'a'? NAME { f(calcS[calcpt-1]) } ;", true},
		{"lexer-feedback", glr + "%define api.prefix {sql}\n%lexer { NAME /a/ { f(sqlMode) } }\n" + choice + "{ sqlMode++ } ;", true},

		{"unset-value", "%code { package p; type yySymType struct{ yys int; s string } }\n%token <s> A\n%lexer { A /a+/ }\n%%\ns: A ;", true},

		{"other-tag", typed + "%inline x\n%%\ns: x { f($<string>1) } ;\nx: NAME | 'e' ;", true},
		{"other-tag", typed + "%%\ns: x { f($<string>1) } ;\nx: NAME | 'e' ;", false},
		{"other-tag", "%union { s string; l []string }\n%token <s> NAME\n%%\ns: NAME+ b ;\nb: 'b' { f($<l>0) } ;", true},
		{"other-tag", typed + "%union { n int }\n%nterm <n> s\n%%\ns: NAME { $$ = 1 } NAME { $$ = $<int>2 } ;", true},
		{"other-tag", typed + "%union { s string }\n%token <s> WORD\n%%\ns: NAME b | WORD b ;\nb: 'b' { f($<string>0) } ;", true},
		{"other-tag", typed + "%union { s string }\n%token <s> WORD\n%%\ns: WORD b ;\nb: 'b' { f($<string>0) } ;", false},

		{"scanner-without-params", lone + `yyNewScanner("").Lex(v) }`, true},
		{"scanner-without-params", lone + `yyNewScannerWith("", nil).Lex(v) }`, false},
		{"scanner-without-params", lone + `yyParse(yyNewScanner(""), nil) }`, false},

		{"not-on-the-stack", typed + "%%\ns: NAME? b ;\nb: 'b' { f($<string>0) } ;", true},
		{"not-on-the-stack", typed + "%%\ns: NAME? b ;\nb: 'b' { f(yyDollar[0]) } ;", true},
		{"not-on-the-stack", typed + "%inline b\n%%\ns: NAME? b ;\nb: { f($<string>0) } 'b' ;", true},
		{"not-on-the-stack", typed + "%inline b\n%%\ns: b { f(@$) } 'c' ;\nb: 'a' 'b' { @$ = @1 } ;", true},
		{"not-on-the-stack", typed + "%%\ns: 'a'? NAME b ;\nb: 'b' { f($<string>0) } ;", false},
		{"not-on-the-stack", typed + "%%\ns: 'a'? NAME { f(yyDollar[2]) } ;", true},
		{"not-on-the-stack", typed + "%after-reduce { f() }\n%inline b\n%%\ns: b ;\nb: 'b' ;", true},
		{"not-on-the-stack", typed + "%after-reduce { f() }\n%%\ns: 'a' NAME { f(yyDollar[2]) } ;", false},
	} {
		if got := findings(t, test.text, test.code); len(got) > 0 != test.want {
			t.Errorf("%s\ngot %s: %q", test.text, test.code, got)
		}
	}
}
