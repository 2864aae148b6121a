package format_test

import (
	"bytes"
	"context"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/gaur-yacc/gaur/internal/reformat"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/internal/text/diff"
)

var update = flag.Bool("update", false, "rewrite the .golden files")

func formatted(t testing.TB, text string) string {
	t.Helper()
	data, err := reformat.Source(context.Background(), "test.y", []byte(text))
	if err != nil {
		t.Fatalf("%v\nin:\n%s", err, text)
	}
	return string(data)
}

func inputs() []string {
	paths, _ := filepath.Glob(filepath.Join("testdata", "*.input"))
	return paths
}

func TestStyle(t *testing.T) {
	for _, path := range inputs() {
		t.Run(filepath.Base(path), func(t *testing.T) {
			text, golden := testkit.ReadFile(t, path), strings.TrimSuffix(path, ".input")+".golden"
			got := formatted(t, text)
			if *update {
				if err := os.WriteFile(golden, []byte(got), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			if changes := diff.Unified(golden, []byte(testkit.ReadFile(t, golden)), []byte(got)); changes != nil {
				t.Errorf("%s", changes)
			}
			checkProperties(t, text, got)
			checkSameParser(t, text, got)
		})
	}
}

func TestAuthorsChoicesStay(t *testing.T) {
	for name, rules := range map[string]string{
		"no semicolons":           "a:\n\tX\n\t| Y\n\t// | Z\n\n// The next.\nb:\n\nc:\n\tX\n",
		"some semicolons":         "a: X\nb: Y ;\nc:\n\tZ\n\t;\n",
		"one line":                "a: X { f() } | Y { g() } | ;\nbb: | X { f() } | Y Y { g() } ;\n",
		"several to a line":       "a:\n\tX | Y\n\t| Z | Z Z\n",
		"a colon above the bars":  "a\n\t: X   { f() }\n\t| Y Y { g() }\n\t;\n",
		"actions under symbols":   "a:\n\tX\n\t{\n\t\tf()\n\t}\n\t  Y\n\t{ g() }\n",
		"bars at the end":         "a:\n\tX {\n\t\tf()\n\t} |\n\tY |\n\tZ\n",
		"bars in the margin":      "a:\n\tX   { f() }\n|\tY Y { g() }\n|\t/* empty */\n|\n;\n",
		"bars in the margin, too": "a:\n  X   { f() }\n| Y Y { g() }\n  // Last.\n| Z\n",
	} {
		text := "%token X Y Z\n\n%%\n\n" + rules
		if got := formatted(t, text); got != text {
			t.Errorf("%s:\n%s", name, diff.Unified("test.y", []byte(text), []byte(got)))
		}
	}
}

func TestSpacesAreSettled(t *testing.T) {
	for rules, want := range map[string]string{
		"a :X|Y;; b:Z":               "a: X | Y ;\nb: Z\n",
		"a: X\n    |Y\n  | Z\n|Z Z":  "a: X\n\t| Y\n\t| Z\n\t| Z Z\n",
		"a:\n X\n|  Y\n| Z\n\t| Z Z": "a:\n  X\n| Y\n| Z\n| Z Z\n",
		"a: X { for { f() } } | Y":   "a: X {\n\t\tfor {\n\t\t\tf()\n\t\t}\n\t}\n\t| Y\n",
	} {
		if got := formatted(t, "%%\n"+rules); got != "%%\n\n"+want {
			t.Errorf("%q became %q, want %q", rules, got, want)
		}
	}
}

func TestEncodingAndLineEndsStay(t *testing.T) {
	const text, want = "%token  A // é\n%%\ns:A{x:=`a\nb`};", "%token A // é\n\n%%\n\ns: A {\n\t\tx := `a\nb`\n\t} ;\n"
	encodings := map[string]func(string) string{
		"CRLF":    func(s string) string { return strings.ReplaceAll(s, "\n", "\r\n") },
		"CR":      func(s string) string { return strings.ReplaceAll(s, "\n", "\r") },
		"BOM":     func(s string) string { return "\uFEFF" + s },
		"Latin-1": func(s string) string { return strings.ReplaceAll(s, "é", "\xe9") },
		"UTF-16": func(s string) string {
			var b bytes.Buffer
			for _, unit := range utf16.Encode([]rune("\uFEFF" + strings.ReplaceAll(s, "\n", "\r\n"))) {
				b.Write([]byte{byte(unit), byte(unit >> 8)})
			}
			return b.String()
		},
	}
	for name, encode := range encodings {
		if got := formatted(t, encode(text)); got != encode(want) {
			t.Errorf("%s: got %q, want %q", name, got, encode(want))
		}
	}
}

func TestSyntaxErrorsAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"":                                      "test.y:1:1: missing %% line",
		"%tokn A\n%%\ns: A":                     "test.y:1:1: unknown directive",
		"%%\ns: 'a' {\n":                        "test.y:2:8: this { never closes",
		"%%\ns: 'a' { $<é>$ = $1 +* }":          "test.y:2:25: bad Go syntax",
		"%%\ns: 'a' = $$ = );":                  "test.y:2:15: bad Go syntax",
		"%{\npackage p\n// a\nfunc {\n%}\n%%\n": "test.y:4:6: bad Go syntax",
		"%{package p%}\n%union { a + }\n%%\n":   "test.y:2:12: bad Go syntax",
		"%{package p%}\n%%\ns:\n%%\nvar = 1":    "test.y:5:5: bad Go syntax",
		"%%\ns:\n%%%empty":                      "test.y:3:1: what follows",
		"%lexer { A { ) } }\n%%\n":              "test.y:1:14: bad Go syntax",
	} {
		got, err := reformat.Source(context.Background(), "test.y", []byte(text))
		if got != nil || err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %q and %v, want %s", text, got, err, want)
		}
	}
}

func TestCodeThatGofmtCannotTakeStays(t *testing.T) {
	for _, action := range []string{"{x=1" + strings.Repeat("+1", 20_000) + "}", "{x=1 /* \xe9 */}"} {
		if got := formatted(t, "%%\ns:"+action); !strings.Contains(got, action) {
			t.Errorf("%.40q became %.40q", action, got)
		}
	}
}

// BenchmarkFormat formats $GRAMMAR, or else the corpus's postgres.y.
func BenchmarkFormat(b *testing.B) {
	path := os.Getenv("GRAMMAR")
	if path == "" {
		testkit.Corpus(b)
		path = filepath.Join(testkit.SharedDir("corpus"), "postgres.y")
	}
	text := testkit.ReadFile(b, path)
	for b.Loop() {
		formatted(b, text)
	}
}
