package codegen

import (
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/codegen/internal/lexcode"
	"github.com/gaur-yacc/gaur/codegen/internal/tables"
	"github.com/gaur-yacc/gaur/internal/basic/hidden"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

var update = flag.Bool("update", false, "rewrite runtime/sampletables.go")

// The driver's own tests run on tables from the real generator.
func TestRuntimeSampleTablesAreFresh(t *testing.T) {
	const path = "../runtime/sampletables.go"
	source, err := os.ReadFile("../runtime/sample.y")
	if err != nil {
		t.Fatal(err)
	}
	grammar, err := spec.Parse("sample.y", source)
	if err != nil {
		t.Fatal(err)
	}
	a, err := lalr.Build(grammar, lalr.LALR)
	if err != nil {
		t.Fatal(err)
	}
	g := &generator{Grammar: grammar, automaton: a, details: detail.Of(grammar), scope: &detail.Of(grammar).Scope}
	lexer, _ := scanner.Build(grammar)
	*hidden.Of(&g.options.builtLexer) = lexer
	config := lexcode.Config{Effects: make([]lexcode.Effect, len(grammar.Lexer.Rules)), Modes: true, Reader: true}
	config.Locate = "s.yyLocate(&lval.yyloc, " + config.Span() + ")"
	config.Effects[0].Statements = []string{"lval.n = int(text[start] - '0')"}
	out := &output{text: []byte(header + "package runtime\n")}
	out.generated(g.render(g.tokenDeclarations()...))
	out.generated(g.tables(tables.Build(a)))
	out.generated([]byte(lexcode.Write(lexer, config).Text), nil)
	if out.err != nil {
		t.Fatal(out.err)
	}
	want := strings.Replace(string(out.text), "const NUM =", "const yyNUM =", 1) // or it would be exported
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if got, _ := os.ReadFile(path); string(got) != want {
		t.Errorf("%s is stale; run: go test ./codegen -run Sample -update", path)
	}
}
