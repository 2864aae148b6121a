package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// TestCases runs each program of testdata/cases, and compares what it prints with
// the .txt file of the same name, which is what goyacc, a fork of it or Bison gives.
func TestCases(t *testing.T) {
	t.Parallel()
	grammars, _ := filepath.Glob(filepath.Join(testkit.Root(), "testdata", "cases", "*.y"))
	if len(grammars) == 0 {
		t.Fatal("no cases")
	}
	for _, grammar := range grammars {
		t.Run(filepath.Base(grammar), func(t *testing.T) {
			t.Parallel()
			m := testkit.NewModule(t)
			m.Write("g.y", testkit.ReadFile(t, grammar))
			m.Run(testkit.Gaur(t), "g.y")
			if got, want := m.Run("go", "run", "-trimpath", "."), testkit.ReadFile(t, strings.TrimSuffix(grammar, ".y")+".txt"); got != want {
				t.Errorf("got\n%swant\n%s", got, want)
			}
		})
	}
}
