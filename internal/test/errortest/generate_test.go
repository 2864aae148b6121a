package errortest

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/gaur-yacc/gaur/codegen"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

const (
	detailed = "%define parse.error detailed\n"
	repair   = "%define parse.repair\n"
)

// generate writes the parser of a grammar into a module.
func generate(t *testing.T, m *testkit.Module, path, source string) {
	t.Helper()
	g, err := spec.Parse(path+".y", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	a, err := lalr.Build(g, lalr.LALR)
	if err != nil {
		t.Fatal(err)
	}
	parser, err := codegen.Generate(a, codegen.Options{})
	if err != nil {
		t.Fatal(err)
	}
	m.Write(path+".go", string(parser))
}

func testdata(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", filepath.FromSlash(name)))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}
