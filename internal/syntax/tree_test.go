package syntax_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/internal/text/source"
)

const sample = "%{ package p %}\n%token <n> A 1 \"é𝄞\" _(\"b\") // a comment\n%rule f(X) <X> : X? ;\n%loctype <T>;\n" +
	"%lexer { %skip /[/{]\\// ; A %push(m) { f() } %mode m { '}' %pop } }\n%%\n" +
	"s[x]: (A | f(A))*[y] <n>{ a() } %= A = { b() }\n\t| %empty = c(); /* d */ ;\n%%\nfunc g() {}\n"

func checkLossless(t *testing.T, data []byte) *syntax.File {
	t.Helper()
	file := syntax.Parse(t.Context(), source.NewFile(data))
	if got := file.Print(); !bytes.Equal(got, data) {
		t.Fatalf("%.300q\nis printed as\n%.300q", data, got)
	}
	end := 0
	for _, node := range file.Nodes {
		if node.Start != end || node.End <= end {
			t.Fatalf("%.300q has a node at %v after one that ends at %d", data, node.Span, end)
		}
		if end = node.End; node.Kind == syntax.ErrorNode && len(file.Errors) == 0 {
			t.Fatalf("%.300q has no error, but a node for %q", data, file.Text(node.Span))
		}
	}
	return file
}

func TestNodes(t *testing.T) {
	file := checkLossless(t, []byte("%token A // a comment\n%%\ns: A | ) ;"))
	var got []string
	for _, node := range file.Nodes {
		got = append(got, fmt.Sprintf("%d%q", node.Kind, file.Text(node.Span)))
	}
	const want = `1"%token A" 0" // a comment\n" 4"%%" 0"\n" 2"s: A" 0" " 2"|" 0" " 6") " 3";"`
	if strings.Join(got, " ") != want {
		t.Errorf("got  %s\nwant %s", strings.Join(got, " "), want)
	}
}

func TestEncodingsAndLineEnds(t *testing.T) {
	for _, end := range []string{"\n", "\r\n", "\r", "\r\r\n"} {
		text := "\uFEFF" + strings.ReplaceAll(sample, "\n", end) + "\x1a"
		var wide []byte
		for _, unit := range utf16.Encode([]rune(text)) {
			wide = append(wide, byte(unit), byte(unit>>8))
		}
		for _, data := range [][]byte{[]byte(text), wide} {
			if file := checkLossless(t, data); len(file.Errors) > 0 || file.Source.Text != sample {
				t.Errorf("%q: %v", data, file.Errors)
			}
		}
	}
}

func TestCorpusIsLossless(t *testing.T) {
	for _, file := range testkit.Corpus(t) {
		checkLossless(t, []byte(file.Text))
	}
}

func TestEveryTruncationAndDeletionIsLossless(t *testing.T) {
	for i := range len(sample) {
		checkLossless(t, []byte(sample[:i]))
		checkLossless(t, []byte(sample[:i]+sample[i+1:]))
	}
}

func FuzzLossless(f *testing.F) {
	f.Add([]byte(sample))
	paths, _ := filepath.Glob(filepath.Join(testkit.Root(), "examples", "*", "*.y"))
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) { checkLossless(t, data) })
}
