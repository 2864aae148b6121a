package pipelinetest

import (
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/internal/render/youtput"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// maxBytes keeps the fuzzer on small grammars, which it gets through quickly.
const maxBytes = 1500

func seeds(t testing.TB) (grammars [][]byte) {
	for _, pattern := range []string{"conflicts/*.y", "cases/*.y", "script/lexer.txtar", "script/lookahead.txtar", "script/shorthand.txtar", "script/hooks.txtar"} {
		paths, _ := filepath.Glob(filepath.Join(testkit.Root(), "testdata", pattern))
		if len(paths) == 0 {
			t.Fatalf("no file matches %s", pattern)
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			for _, file := range append(txtar.Parse(data).Files, txtar.File{Name: path, Data: data}) {
				if filepath.Ext(file.Name) == ".y" {
					grammars = append(grammars, file.Data)
				}
			}
		}
	}
	return grammars
}

// run takes a grammar through the pipeline, and holds each diagnostic to having a place and a code.
func run(t *testing.T, data []byte, mode check.Mode) *check.Result {
	r, err := check.Run(t.Context(), "g.y", data, mode, "")
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range r.Diagnostics {
		if d.Pos.Line < 1 || d.Pos.Column < 1 || d.Code == "" {
			t.Errorf("a diagnostic without a place or a code: %v", d)
		}
	}
	return r
}

// FuzzPipeline asks that nothing panics, that every diagnostic has a place, that a
// parser is well typed, and that every fix leaves a grammar that can be read.
func FuzzPipeline(f *testing.F) {
	for _, seed := range seeds(f) {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if len(data) > maxBytes {
			return
		}
		r := run(t, data, check.Review)
		if r.Automaton == nil {
			return
		}
		analysis, err := fix.Analyse(t.Context(), r.Subject(), cause.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if youtput.Write(io.Discard, analysis) != nil || conflicts.WriteJSON(io.Discard, analysis) != nil {
			t.Error("a report has failed")
		}
		for _, group := range analysis.Groups {
			for _, offered := range group.Fixes {
				if mended := analysis.Source.Apply(offered.Edits); run(t, mended, check.Study).Automaton == nil {
					t.Errorf("the fix %q breaks the grammar:\n%s", offered.Title, mended)
				}
			}
		}

		if err := checkTypes(t, data); err != nil {
			t.Error(err)
		}
	})
}
