package fix

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/codegen"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/spec"
)

// printed runs grammars that are whole programs, and returns what each prints.
func printed(t *testing.T, programs []string) []string {
	t.Helper()
	m := testkit.NewModule(t)
	m.Write("go.mod", "module generated\n\ngo 1.21\n")
	var imports, calls strings.Builder
	for i, text := range programs {
		name := fmt.Sprint("p", i)
		g, err := spec.Parse("g.y", []byte(strings.NewReplacer("package main", "package "+name, "func main(", "func Main(").Replace(text)))
		if err != nil {
			t.Fatalf("%v in\n%s", err, text)
		}
		source, err := codegen.Generate(fixture.Build(t, g, ""), codegen.Options{})
		if err != nil {
			t.Fatal(err)
		}
		m.Write(name+"/y.go", string(source))
		fmt.Fprintf(&imports, "import \"generated/%s\"\n", name)
		fmt.Fprintf(&calls, "%s.Main(); fmt.Print(\"\\f\")\n", name)
	}
	m.Write("main.go", "package main\nimport \"fmt\"\n"+imports.String()+"func main() {\n"+calls.String()+"}\n")
	return strings.Split(m.Run("go", "run", "-trimpath", "."), "\f")
}

// Each of these programs tempts gaur fix to change what it prints.
func TestPlainFixKeepsPrograms(t *testing.T) {
	t.Parallel()
	files, _ := filepath.Glob(filepath.Join(testkit.Root(), "testdata", "conflicts", "keeps", "*.y"))
	if len(files) == 0 {
		t.Fatal("no programs")
	}
	var programs []string
	for _, file := range files {
		programs = append(programs, string(fixAll(t, testkit.ReadFile(t, file), 0).Data))
	}
	for i, got := range printed(t, programs)[:len(files)] {
		if want := testkit.ReadFile(t, strings.TrimSuffix(files[i], ".y")+".txt"); got != want {
			t.Errorf("%s prints\n%sfor\n%safter it has become\n%s", filepath.Base(files[i]), got, want, programs[i])
		}
	}
}

func TestFixedProgramsPrint(t *testing.T) {
	t.Parallel()
	tests := []struct {
		name  string
		allow Need
		lines []string // the beginnings of some
	}{
		{"share-strings", 0, []string{"a  b\na  b\nsyntax error"}},
		{"share-strings", Timing, []string{"a  b\na b\n"}},
		{"ternary-tightest", Guess, []string{`"a && b ? 1 : 0" => (? (&& a b) 1 0)`, `"!a ? 1 : 0" => (? (! a) 1 0)`}},
		{"lua-not", 0, []string{`"not a == b" => (not (== a b))`}},
		{"lua-not", Guess, []string{`"not a == b" => (== (not a) b)`, `"not a and b" => (and (not a) b)`}},
		{"float-operators", Guess, []string{`"a *. b +. c" => (+. (*. a b) c)`, `"a -. b -. c" => (-. (-. a b) c)`, `"let x = 1 in a; b" => (let x 1 (; a b))`}},
		{"nonassoc-blocks-inline", 0, []string{`"!a && b" => (&& (! a) b)`, `"a - b - c" => (- (- a b) c)`}},
		{"join-optional-on", 0, []string{`"select from a join b join c on y" => ((a join b) join c on y)`}},
		{"lua-call-chain", AnyNeed, []string{`"f(a)(b)(c)" => [(call (call (call f a) b) c)]`, `"f(a) g(b)" => [(call f a) (call g b)]`}},
		{"empty-item-star", 0, []string{`"def h() end" => (def h [])`}},
		{"tiger-silenced", 0, []string{`"a[0] := 5" => (:= ([] a 0) 5)`, `"intarr[10] of 0" => (array intarr 10 0)`}},
	}
	var programs []string
	for _, test := range tests {
		programs = append(programs, string(fixAll(t, caseText(t, test.name), test.allow).Data))
	}
	for i, got := range printed(t, programs)[:len(tests)] {
		for _, line := range tests[i].lines {
			if !strings.Contains("\n"+got, "\n"+line) {
				t.Errorf("%s does not print %s, but\n%s", tests[i].name, line, got)
			}
		}
	}
}
