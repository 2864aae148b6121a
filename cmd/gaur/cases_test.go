package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// TestCases runs each program of testdata/cases, and compares what it prints with the .txt file of the same
// name. That is what goyacc, a fork of it or Bison gives, or what the laws in docs/architecture.md call for.
// A .go.txt file is another file of the program's package.
func TestCases(t *testing.T) {
	t.Parallel()
	grammars, _ := filepath.Glob(filepath.Join(testkit.Root(), "testdata", "cases", "*.y"))
	if len(grammars) == 0 {
		t.Fatal("no cases")
	}
	// Linking takes most of the time, so the programs become packages of one.
	m, asPackage := testkit.NewModule(t), strings.NewReplacer("package main", "package program", "func main()", "func Main()")
	var imports, programs strings.Builder
	for i, grammar := range grammars {
		name := strings.TrimSuffix(filepath.Base(grammar), ".y")
		m.Write(name+"/g.y", asPackage.Replace(testkit.ReadFile(t, grammar)))
		if other, err := os.ReadFile(strings.TrimSuffix(grammar, ".y") + ".go.txt"); err == nil {
			m.Write(name+"/other.go", asPackage.Replace(string(other)))
		}
		m.Run(testkit.Gaur(t), "-o", name+"/y.go", "-v", "", name+"/g.y")
		fmt.Fprintf(&imports, "p%d %q\n", i, "generated/"+name)
		fmt.Fprintf(&programs, "%q: p%d.Main,\n", name, i)
	}
	m.Write("main.go", fmt.Sprintf("package main\nimport (\n%s\"os\")\nfunc main() { map[string]func(){\n%s}[os.Args[1]]() }", &imports, &programs))
	program := m.Build(".")
	for _, grammar := range grammars {
		stem := strings.TrimSuffix(grammar, ".y")
		got := strings.ReplaceAll(m.Run(program, filepath.Base(stem)), "program.", "main.")
		if want := testkit.ReadFile(t, stem+".txt"); got != want {
			t.Errorf("%s prints\n%swant\n%s", filepath.Base(grammar), got, want)
		}
	}
}
