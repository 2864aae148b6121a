package floortest

import (
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// floors lists the folders of each stage, from the bottom. The longest that fits a package counts.
var floors = [][]string{
	{"internal/basic", "internal/text"},
	{"internal/syntax"},
	{"spec", "internal/grammar"},
	{"lalr", "internal/automaton"},
	{"lalr/explain", "internal/conflict"},
	{"codegen", "runtime"},
	{"internal/check", "internal/reformat", "internal/render", "internal/lsp", "codegen/report", "cmd"},
	{"internal/test", "internal/tools", "examples", "editors"},
}

func floorOf(pkg string) (floor int, found bool) {
	longest := 0
	for i, folders := range floors {
		for _, folder := range folders {
			if strings.HasPrefix(pkg+"/", folder+"/") && len(folder) > longest {
				floor, longest = i, len(folder)
			}
		}
	}
	return floor, longest > 0
}

func TestImportsRunDownward(t *testing.T) {
	const module = "github.com/gaur-yacc/gaur/"
	listing, err := testkit.Output(testkit.Command(testkit.Root(), "go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./..."))
	if err != nil {
		t.Fatal(err)
	}
	checked := 0
	for line := range strings.Lines(listing) {
		paths := strings.Fields(line)
		pkg := strings.TrimPrefix(paths[0], module)
		own, found := floorOf(pkg)
		if !found {
			t.Errorf("%s is on no floor", pkg)
		}
		for _, path := range paths[1:] {
			if imported, isOurs := strings.CutPrefix(path, module); isOurs {
				if floor, _ := floorOf(imported); floor > own {
					t.Errorf("%s imports %s, which is on a higher floor", pkg, imported)
				}
				checked++
			}
		}
	}
	if checked == 0 {
		t.Error("go list shows no import of the module's own")
	}
}
