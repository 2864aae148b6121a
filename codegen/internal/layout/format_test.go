package layout

import (
	"fmt"
	"go/parser"
	"go/token"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/spec"
)

func TestCostlyCodeStaysAsWritten(t *testing.T) {
	for _, test := range []struct {
		name, code string
		formatted  bool
	}{
		{"long sum", "x = 1" + strings.Repeat("+1", 100), true},
		{"long string", `x = "` + strings.Repeat("a", 2*500_000) + `"`, true},
		{"else-ifs", "if a {}" + strings.Repeat(" else if a {}", 2000), true},
		{"endless sum", "x = 1" + strings.Repeat("+1", 50_000), false},
		{"deep blocks", strings.Repeat("{", 999) + strings.Repeat("}", 999), false},
		{"many statements", strings.Repeat("f();", 500_000/4), false},
	} {
		t.Run(test.name, func(t *testing.T) {
			code := spec.Code{Text: test.code + "\n_ = `\n`; last  :=  0", Pos: spec.Pos{Line: 7}}
			draft := fmt.Sprintf("package p\nfunc _() {\nswitch {\ncase 1:\n%s\n}\n}\n\n", Quote(code))
			clause, err := Format(draft, "\tswitch {\n", 2, "g.y")
			if err != nil {
				t.Fatal(err)
			}
			if asWritten := strings.Contains(string(clause), code.Text); asWritten == test.formatted {
				t.Errorf("as written: %t", asWritten)
			}
			files, source := token.NewFileSet(), fmt.Sprintf("package p\nfunc _() { switch {\n%s}}", clause)
			file, err := parser.ParseFile(files, "", source, parser.SkipObjectResolution)
			if err != nil {
				t.Fatal(err)
			}
			if last := files.Position(file.FileStart + token.Pos(strings.Index(source, "last"))); last.String() != "g.y:9" {
				t.Errorf("the last statement is at %s", last)
			}
		})
	}
}

// A path fits if Go reads it back from a directive.
func TestFitsDirective(t *testing.T) {
	for _, path := range []string{"g.y", "a b:é/g:1.y", "g1", "g:1", "\xe9.y", "a\nb.y", "\uFEFFg.y"} {
		files := token.NewFileSet()
		file, err := parser.ParseFile(files, "", string(AppendDirective(nil, path, 7))+"package p", 0)
		want := err == nil && filepath.ToSlash(files.Position(file.Package).Filename) == path
		if FitsDirective(path) != want {
			t.Errorf("%q fits: %t", path, !want)
		}
	}
}
