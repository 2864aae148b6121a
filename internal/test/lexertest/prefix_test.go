package lexertest

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// Each grammar in testdata is checked by testdata/prefixes.go.txt, with directives that must not matter.
func TestPrefixesAgainstBruteForce(t *testing.T) {
	t.Parallel()
	variants := []string{
		"%define parse.error simple\n%define parse.backend tables\n",
		"%define parse.repair\n%define parse.error helpful\n%glr-parser\n",
		"",
	}
	grammars, _ := filepath.Glob("testdata/*.y")
	m := testkit.NewModule(t)
	var imports, calls strings.Builder
	for i, grammar := range grammars {
		for _, variant := range []int{i % 3, (i + 1) % 3} {
			name := fmt.Sprint(strings.TrimSuffix(filepath.Base(grammar), ".y"), variant)
			m.Write(name+"/g.y", "%{ package p %}\n%define api.reader\n%define api.complete\n"+variants[variant]+testkit.ReadFile(t, grammar))
			m.Write(name+"/check.go", testkit.ReadFile(t, "testdata/prefixes.go.txt"))
			m.Run(testkit.Gaur(t), "-o", name+"/y.go", "-v", "", name+"/g.y")
			fmt.Fprintf(&imports, "%s %q\n", name, "generated/"+name)
			fmt.Fprintf(&calls, "%s.Check(%[1]q)\n", name)
		}
	}
	m.Write("main.go", fmt.Sprintf("package main\nimport (\n%s)\nfunc main() {\n%s}", &imports, &calls))
	if got, want := m.Run(m.Build(".")), strings.Repeat("ok\n", 2*len(grammars)); got != want || want == "" {
		t.Error(got)
	}
}
