package codegen_test

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/codegen"
	"github.com/gaur-yacc/gaur/codegen/report"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// generate runs the whole pipeline.
func generate(text string, options codegen.Options) ([]byte, error) {
	g, err := spec.Parse("g.y", []byte(text))
	if err != nil {
		return nil, err
	}
	a, err := lalr.Build(g, "")
	if err != nil {
		return nil, err
	}
	if err := report.Write(io.Discard, a); err != nil {
		return nil, err
	}
	options.GrammarPath, options.OutputPath = "g.y", "out.go"
	return codegen.Generate(a, options)
}

func mustGenerate(t *testing.T, text string, options codegen.Options) []byte {
	t.Helper()
	source, err := generate(text, options)
	if err != nil {
		t.Fatalf("%v\n%.2000s", err, text)
	}
	return source
}

// checkLayout holds a parser to gofmt, and its directives to its own lines.
func checkLayout(t *testing.T, source []byte) {
	t.Helper()
	if err := testkit.CheckLayout("out.go", source); err != nil {
		t.Fatal(err)
	}
}

const awkwardRules = `%token <n> N 300 FAR 2000000000
%type <n> s t
%%
s: t { $$ = $1 } | s t { if $2 > 0 { $$ = $1; break }; _ = struct{ a int; long string }{} // one
	_ = 0X1F // two
} | error { yyerrok; YYERROR } | FAR { goto l; l: } | '世' { /* only a comment */ }
t: N { _ = &$1 } { return 1 } | 'f' N t { _ = func() { $$, $3 = $2, 0 } }
`

func TestOutputIsTheSameEachTime(t *testing.T) {
	for _, file := range testkit.Samples(t) {
		first := mustGenerate(t, file.Text, codegen.Options{})
		checkLayout(t, first)
		if !bytes.Equal(first, mustGenerate(t, strings.ReplaceAll(file.Text, "\n", "\r\n"), codegen.Options{})) {
			t.Errorf("%s gives another parser the second time, with CRLF", file.Name)
		}
	}
}

// goyacc packs a token's tag and precedence into six bits each, and takes states
// past 8190 for other things.
// Neither construct is rare, and each would cost time at every reduction.
func TestInlinedValuesAndOffsetsAreDirect(t *testing.T) {
	source := mustGenerate(t, `%define api.value.type union
		%token <string> DIGIT
		%nterm <int> s offset
		%inline offset
		%lexer { DIGIT /[0-9]/ }
		%%
		s: offset ;
		offset: DIGIT { $$ = @1.Start } ;`, codegen.Options{Package: "p"})
	for _, slow := range []string{"interface{}(", `"reflect"`} {
		if strings.Contains(string(source), slow) {
			t.Errorf("the parser has %s", slow)
		}
	}
}

func TestNoFixedSizes(t *testing.T) {
	var union, tokens, levels, rules strings.Builder
	for i := range 70 {
		fmt.Fprintf(&union, "m%d int\n", i)
		fmt.Fprintf(&tokens, "%%token <m%d> T%[1]d\n", i)
		fmt.Fprintf(&levels, "%%left T%d\n", i)
		fmt.Fprintf(&rules, "| e T%d e { $$ = fmt.Sprint(\"(\", $1, $2, $3, \")\") }\n", i)
	}
	source := mustGenerate(t, fmt.Sprintf(`%%{
package main
import "fmt"
%%}
%%union { s string
%s}
%s%s%%type <s> e
%%%%
top: e { fmt.Print($1) } | %s { fmt.Print(" long") }
e: 'x' { $$ = "x" } %s
%%%%
type lexer []int
func (l *lexer) Lex(lval *yySymType) (code int) { code, *l = (*l)[0], (*l)[1:]; lval.m2, lval.m65 = 2, 65; return code }
func (l *lexer) Error(s string) { fmt.Print(s) }
func main() {
	yyParse(&lexer{'x', T2, 'x', T65, 'x', 0})
	long := make(lexer, 10001)
	for i := range long[:10000] { long[i] = 'y' }
	yyParse(&long)
}`, &union, &tokens, &levels, strings.Repeat("'y' ", 10000), &rules), codegen.Options{})
	dir := t.TempDir()
	if err := testkit.WriteFile(dir, "main.go", string(source)); err != nil {
		t.Fatal(err)
	}
	const want = "(x2(x65x)) long"
	if got, err := testkit.Output(testkit.Command(dir, "go", "run", "main.go")); got != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

// FuzzGenerate holds the whole pipeline to one rule: an error, or formatted Go.
func FuzzGenerate(f *testing.F) {
	f.Add("%union { n int }\n" + awkwardRules)
	f.Add("%{\n// A licence.\n%}\n%{ package p; import (\"b\"; \"a\") %}\n%error 'a' 'a' : \"twice\"\n%initial-action { $$ = f() }\n%%\ns: 'a' | s s\n%%\n// Doc.\nfunc f() {}")
	f.Add("%%\ns: 'a' { f(\n\n) } | 'b' { /* gofmt needs two passes */ l: for {\n} }")
	f.Add("%{// A form feed\fin a comment. %}\n%%\ns:")
	for _, pattern := range []string{"examples/*/*.y", "testdata/textbook/*.y", "runtime/*.y"} {
		paths, _ := filepath.Glob(filepath.Join(testkit.Root(), pattern))
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				f.Fatal(err)
			}
			f.Add(string(text))
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		if source, err := generate(text, codegen.Options{}); err == nil {
			checkLayout(t, source)
		} else if !strings.HasPrefix(err.Error(), "g.y:") {
			t.Errorf("an error with no place: %v", err)
		}
	})
}
