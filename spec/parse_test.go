package spec

import (
	"encoding/binary"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
)

func mustParse(t *testing.T, text string) *Grammar {
	t.Helper()
	g, err := Parse("g.y", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// outline returns the tokens with their codes, and the rules with the tokens
// that give them a precedence.
func outline(g *Grammar) string {
	var parts []string
	for _, token := range g.Symbols[Unknown+1 : g.NumTokens] {
		parts = append(parts, fmt.Sprintf("%v=%d", token, token.Code))
	}
	text := strings.Join(parts, " ")
	for id, rule := range g.Rules {
		text += " | " + g.RuleString(RuleID(id))
		if g.Symbols[rule.PrecToken].Precedence.Level > 0 {
			text += " %prec " + g.Name(rule.PrecToken)
		}
	}
	return strings.Replace(text, " | $accept: s $end", "", 1)
}

var languageCases = []struct{ name, text, want string }{
	{"punctuation", "%term A, B; %binary C 7 ;\n%%\ns: A;; | B /* c */ ; | C // d\nt /* e */ : s", `A=57346 B=57347 C=7 | s: A | s: B | s: C %prec C | t: s`},
	{"names", "%token größe a.b $x\n%%\ns: größe a.b $x", "größe=57346 a.b=57347 $x=57348 | s: größe a.b $x"},
	{"literals", "%%\ns: '\\n' 'é' '\\u4e16' \"+\" '\\''", `'\n'=10 'é'=233 '\u4e16'=19990 "+"=43 '\''=39 | s: '\n' 'é' '\u4e16' "+" '\''`},
	{"type before token", "%type <n> A\n%token A\n%%\ns: A", "A=57346 | s: A"},
	{"the last token decides", "%left A\n%token B\n%%\ns: A B | B A | B %= A", "A=57346 B=57347 | s: A B | s: B A %prec A | s: B %prec A"},
	{"prec after the action", "%left A\n%%\ns: 'x' {} %prec A", "A=57346 'x'=120 | s: 'x' %prec A"},
	{"mid-rule actions", "%%\ns: {} 'x' {} {}", "'x'=120 | $$1: %empty | $$2: %empty | s: $$1 'x' $$2"},
	{"old actions", "%%\ns: 'x' = { f() } | 'y' = f(); | 'z'", "'x'=120 'y'=121 'z'=122 | s: 'x' | s: 'y' | s: 'z'"},
	{"the last start", "%start t\n%start s\n%%\nt: 'x'; s: t", "'x'=120 | t: 'x' | s: t"},
	{"several starts", "%start s t\n%%\nt: 'x'; s: t", "'x'=120 | t: 'x' | s: t | $accept: t $end"},
	{"goyacc's string", "%token PLUS \"+\"\n%%\ns: PLUS \"+\"", `PLUS=57346 "+"=43 | s: PLUS "+"`},
	{"aliases", "%left \"=>\"\n%token PLUS \"+\" ARROW 300 \"=>\"\n%%\ns: PLUS \"+\" ARROW", `"=>"=300 "+"=57347 | s: "+" "+" "=>" %prec "=>"`},
	{"Go is scanned as Go", "%{\npackage p\nconst s = \"%}\" // {\n%}\n%union { a int // }\n}\n%%\ns: 'x' { _ = `}$9'`; _ = '}' /* } */ }", "'x'=120 | s: 'x'"},
	{"prologue ends in a comment", "%{ package p // c %}\n%%\ns: 'x'", "'x'=120 | s: 'x'"},
	{"unused tag", "%union { a int }\n%token <b> B\n%%\ns: B", "B=57346 | s: B"},
}

func TestLanguage(t *testing.T) {
	for _, test := range languageCases {
		t.Run(test.name, func(t *testing.T) {
			if got := outline(mustParse(t, test.text)); got != test.want {
				t.Errorf("got  %s\nwant %s", got, test.want)
			}
		})
	}
}

func TestReferences(t *testing.T) {
	const declarations = "%union { n int; text string }\n%token <n> N\n%token <text> a.b\n%type <n> s\n%%\n"
	for rule, want := range map[string]string{
		"s: N N { $$ = $2 + $<text>1 + $<n>-1 }":        "$.n 2.n 1.text -1.n",
		"s: N | N s N { $$ = $s + $N + $N@2 }":          "$.n 2.n 1.n 3.n",
		"s: a.b N { $s = $a.b.c + $N.d }":               "$.n 1.text 2.n",
		"s[r]: N[x-y] <text>{}[m] N { $r = $[x-y]+$m }": "$.n 1.n 2.text",
		"s: N { $$ = @$.a + @1.b + @N.c }":              "$.n @$ @1 @1",
		"s: N { yyerrok; f(YYERROR); yyclearin() }":     "yyerrok",
	} {
		g := mustParse(t, declarations+rule)
		action := g.Rules[len(g.Rules)-1].Action
		var got []string
		for _, ref := range action.Refs {
			got = append(got, map[RefKind]string{
				ResultValue: "$." + ref.Tag.Member, SymbolValue: fmt.Sprint(ref.Index, ".", ref.Tag.Member),
				ResultLocation: "@$", SymbolLocation: fmt.Sprint("@", ref.Index), ErrorOK: "yyerrok",
			}[ref.Kind])
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s has %q, want %s", rule, got, want)
		}
	}
}

func TestSetsResult(t *testing.T) {
	for action, want := range map[string]bool{
		"$$ = 1":                      true,
		"x := $1; $$, x = x, 2; $$++": true,
		"if f() { return 1 }; $$ = 1": true,
		"if f() { $$ = 1 } else if g() { return 1 } else { $$ = 2 }": true,
		"switch f() { case 1: $$ = 1; default: $$ = 2 }":             true,
		"f()":                                  false,
		"$$ += 1":                              false,
		"$$ = $$ + 1":                          false,
		"$$.x = 1":                             false,
		"f($$); $$ = 1":                        false,
		"if f() { $$ = 1 }":                    false,
		"if f() { break }; $$ = 1":             false,
		"if $$ > 0 { $$ = 1 } else { $$ = 2 }": false,
		"switch f() { case 1: $$ = 1 }":        false,
		"for f() { $$ = 1 }":                   false,
		"func() { $$ = 1 }()":                  false,
		"$<text>$ = \"\"; _ = $$":              false,
	} {
		if got := mustParse(t, typed+"s: NUM {"+action+"}").Rules[1].Action.SetsResult; got != want {
			t.Errorf("{%s}: got %v", action, got)
		}
	}
}

func TestSavedFormsReadAlike(t *testing.T) {
	const clean = "%{\npackage p\n// caf?\n%}\n%token größe\n \n%%\ns: größe {\n\t_ = `a\nb` }\n"
	inUTF16 := func(text string, order binary.AppendByteOrder) (data []byte) {
		for _, unit := range utf16.Encode([]rune(text)) {
			data = order.AppendUint16(data, unit)
		}
		return data
	}
	want := mustParse(t, clean)
	for name, data := range map[string][]byte{
		"byte-order mark":    []byte("\uFEFF" + clean),
		"CRLF":               []byte(strings.ReplaceAll(clean, "\n", "\r\n")),
		"CR":                 []byte(strings.ReplaceAll(clean, "\n", "\r")),
		"form feed":          []byte(strings.Replace(clean, "\n \n", "\n\f\n", 1)),
		"legacy comment":     []byte(strings.Replace(clean, "?", "\xe9", 1)),
		"no final newline":   []byte(strings.TrimSpace(clean)),
		"UTF-16LE":           inUTF16("\uFEFF"+clean, binary.LittleEndian),
		"UTF-16BE":           inUTF16("\uFEFF"+clean, binary.BigEndian),
		"UTF-16 with no BOM": inUTF16(clean, binary.LittleEndian),
	} {
		got, err := Parse("g.y", data)
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		if detail.Of(got).File = detail.Of(want).File; !reflect.DeepEqual(got, want) {
			t.Errorf("%s reads differently", name)
		}
	}
}

func TestAnalysisTakesC(t *testing.T) {
	const text = "%{\n#include <stdio.h>\n%}\n%define api.pure full\n%parse-param {int *n}\n%union { char *s; }\n" +
		"%token <s> ID\n%destructor { free($$); } <s>\n%%\ns: ID { printf(\"%s\", $1->x); } %dprec 1;"
	if _, err := Parse("g.y", []byte(text)); err == nil {
		t.Error("Parse takes it")
	}
	g, err := ParseForAnalysis("g.y", []byte(text))
	if err != nil || outline(g) != "ID=57346 | s: ID" {
		t.Errorf("ParseForAnalysis: %v", err)
	}
}

func TestToken(t *testing.T) {
	g := mustParse(t, "%token NUMBER ARROW \"=>\"\n%%\ns: NUMBER ARROW '+' '\\n'")
	for word, want := range map[string]string{
		"NUMBER": "NUMBER", "ARROW": `"=>"`, "=>": `"=>"`, `"=>"`: `"=>"`, "+": "'+'", "'+'": "'+'", `"+"`: "'+'", `\n`: `'\n'`,
		"NUMBR": "unknown token NUMBR; did you mean NUMBER?", "s": "s is a nonterminal, not a token",
	} {
		id, err := g.Token(word)
		got := g.Name(id)
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%s gives %s, want %s", word, got, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(sound))
	for _, test := range append(errorCases, languageCases...) {
		f.Add([]byte(test.text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		_, strictErr := Parse("g.y", data)
		g, err := ParseForAnalysis("g.y", data)
		if err != nil && strictErr == nil {
			t.Errorf("fit to generate from, but not to study: %v", err)
		}
		var list Diagnostics
		if strictErr != nil && (!errors.As(strictErr, &list) || strictErr.Error() == "") {
			t.Errorf("an error that is no list of diagnostics: %v", strictErr)
		}
		for _, d := range list {
			if d.Pos.Line < 1 || d.Pos.Column < 1 {
				t.Errorf("an error with no place: %v", d)
			}
		}
		for id := 0; err == nil && id < len(g.Rules); id++ {
			if g.IsToken(g.Rules[id].LHS) || !g.IsToken(g.Rules[id].PrecToken) {
				t.Errorf("unsound rule %s", g.RuleString(RuleID(id)))
			}
		}
	})
}
