package lsp_test

import (
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// openLarge opens $GRAMMAR, or else the corpus's postgres.y. It returns the offset
// of a nonterminal that all versions of that grammar have.
func openLarge(b *testing.B) (*client, int) {
	old := debug.SetGCPercent(150) // as cmd/gaur does
	b.Cleanup(func() { debug.SetGCPercent(old) })
	path := os.Getenv("GRAMMAR")
	if path == "" {
		testkit.Corpus(b)
		path = filepath.Join(testkit.SharedDir("corpus"), "postgres.y")
	}
	data, err := os.ReadFile(path)
	if err != nil {
		b.Fatal(err)
	}
	c := open(b, string(data))
	c.diagnostics()
	return c, c.find("\n^a_expr")
}

// toggle adds a piece of text at an offset, or takes it away again.
func (c *client) toggle(offset int, piece string) {
	if strings.HasPrefix(c.text[offset:], piece) {
		c.replace(offset, offset+len(piece), "")
	} else {
		c.replace(offset, offset, piece)
	}
}

// BenchmarkDiagnostics times an edit up to the first diagnostics for it.
func BenchmarkDiagnostics(b *testing.B) {
	for _, edit := range [][2]string{{"clean", "a_expr: '?' '?' {} ;\n"}, {"conflicts", "a_expr: a_expr '?' a_expr {} ;\n"}, {"half-typed", "a_expr: '?' { f(\n"}} {
		b.Run(edit[0], func(b *testing.B) {
			c, at := openLarge(b)
			c.replace(at, at, edit[1])
			for b.Loop() {
				c.toggle(at, "\n")
				c.diagnostics()
			}
		})
	}
}

// BenchmarkConflict times an edit that brings conflicts up to their examples, and up to their fixes.
func BenchmarkConflict(b *testing.B) {
	for _, goal := range []string{"examples", "fixes"} {
		b.Run(goal, func(b *testing.B) {
			c, at := openLarge(b)
			c.replace(at, at, "a_expr: '?' mark '?' {} | '?' '?' '?' {} ;\nmark: {} | '!' {} ;\n")
			for b.Loop() {
				if c.toggle(at, "\n"); goal == "examples" {
					c.explained()
				} else if len(c.codeActions("mark: ^{}")) == 0 {
					b.Fatal("no fixes")
				}
			}
		})
	}
}

// BenchmarkRequest times each request on a text that has been checked, with the client's decoding.
func BenchmarkRequest(b *testing.B) {
	c, at := openLarge(b)
	for _, method := range everyMethod {
		params := c.at(at)
		if method == "inlayHint" || method == "semanticTokens/range" {
			params["range"] = object{"start": c.position(at), "end": c.position(at + 4000)} // a screenful
		}
		b.Run(method, func(b *testing.B) {
			for b.Loop() {
				c.call("textDocument/"+method, params, nil)
			}
		})
	}
}

// BenchmarkHoverAfterEdit times a request that has to wait for the new text to be read.
func BenchmarkHoverAfterEdit(b *testing.B) {
	c, at := openLarge(b)
	params := c.at(at)
	for b.Loop() {
		c.toggle(len(strings.TrimSuffix(c.text, "//\n")), "//\n")
		c.call("textDocument/hover", params, nil)
		b.StopTimer()
		c.diagnostics()
		b.StartTimer()
	}
}

// BenchmarkThousandEdits reports the live heap before and after them. Each edit is
// followed by a hover, and each tenth is checked to the end.
func BenchmarkThousandEdits(b *testing.B) {
	c, at := openLarge(b)
	params := c.at(at)
	heapAfter := func(edits int) float64 {
		for i := range edits {
			c.toggle(at+len("a_expr"), "/**/")
			if c.call("textDocument/hover", params, nil); i%10 == 9 {
				c.diagnostics()
			}
		}
		var stats runtime.MemStats
		runtime.GC()
		runtime.GC() // which empties the pools
		runtime.ReadMemStats(&stats)
		return float64(stats.HeapAlloc) / 1e6
	}
	for b.Loop() {
		b.ReportMetric(heapAfter(10), "MB-before")
		b.ReportMetric(heapAfter(1000), "MB-after")
	}
}
