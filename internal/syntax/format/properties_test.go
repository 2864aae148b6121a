package format_test

import (
	"context"
	"fmt"
	"go/scanner"
	"go/token"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/codegen"
	"github.com/gaur-yacc/gaur/internal/reformat"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/internal/text/diff"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func parse(text string) *syntax.File {
	return syntax.Parse(context.Background(), source.NewFile([]byte(text)))
}

// contents returns the tokens outside Go code that are not optional, and all comments without their spaces.
func contents(text string) (tokens, comments []string) {
	tree := parse(text)
	addComment := func(text string) { comments = append(comments, strings.Join(strings.Fields(text), "")) }
	for leaf := range tree.Leaves(syntax.Span{End: len(tree.Source.Text)}) {
		switch text := tree.Text(leaf.Span); leaf.Type {
		case syntax.Space, syntax.Ignored:
		case syntax.Comment:
			addComment(text)
		case syntax.Code, syntax.Prologue, syntax.Epilogue:
			if tokens = append(tokens, "code"); leaf.Type == syntax.Prologue {
				text = strings.TrimSuffix(text, "%}")
			}
			for i := 0; i < len(text); {
				end, _ := syntax.SkipGoText(text, i)
				if text[i] == '/' && end > i+1 {
					addComment(text[i:end])
				}
				i = end
			}
		default:
			if text = strings.TrimRight(text, "; \t"); text != "" {
				tokens = append(tokens, strings.Replace(text, "%=", "%prec", 1))
			}
		}
	}
	slices.Sort(comments) // since gofmt sorts imports
	return tokens, comments
}

// meaning spells out the rules of a grammar and what their actions refer to.
func meaning(text string) string {
	g, err := spec.ParseForAnalysis("test.y", []byte(text))
	if err != nil {
		return "errors"
	}
	var b strings.Builder
	for _, s := range g.Symbols {
		fmt.Fprintln(&b, s.Name, s.Alias, s.Code, s.Precedence.Level, s.Precedence.Assoc, s.Tag.Member)
	}
	for id, rule := range g.Rules {
		if fmt.Fprint(&b, g.RuleString(spec.RuleID(id)), rule.PrecToken); rule.Action != nil {
			for _, ref := range rule.Action.Refs {
				if ref.Kind <= spec.SymbolLocation {
					fmt.Fprint(&b, " ", ref.Kind, ref.Index, ref.Tag.Member)
				}
			}
		}
		b.WriteByte('\n')
	}
	return b.String()
}

// checkProperties checks what must hold of any text that can be formatted.
func checkProperties(t *testing.T, before, after string) {
	t.Helper()
	if changes := diff.Unified("formatted", []byte(after), []byte(formatted(t, after))); changes != nil {
		t.Fatalf("a second run changes %.2000q:\n%s", before, changes)
	}
	oldTokens, oldComments := contents(before)
	newTokens, newComments := contents(after)
	if !slices.Equal(oldTokens, newTokens) || !slices.Equal(oldComments, newComments) {
		lines := func(tokens, comments []string) []byte {
			return []byte(strings.Join(slices.Concat(tokens, comments), "\n"))
		}
		t.Fatalf("tokens or comments of %.2000q differ:\n%s", before, diff.Unified("contents", lines(oldTokens, oldComments), lines(newTokens, newComments)))
	}
	if changes := diff.Unified("meaning", []byte(meaning(before)), []byte(meaning(after))); changes != nil {
		t.Fatalf("the meaning of %.2000q differs:\n%s", before, changes)
	}
}

// generate returns the parser without line directives, or nil if the grammar gives none.
func generate(text string) []byte {
	g, err := spec.Parse("test.y", []byte(text))
	if err != nil {
		return nil
	}
	a, err := lalr.Build(g, "")
	if err != nil {
		return nil
	}
	code, _ := codegen.Generate(a, codegen.Options{})
	return code
}

func checkSameParser(t *testing.T, before, after string) {
	t.Helper()
	if changes := diff.Unified("parser", generate(before), generate(after)); changes != nil {
		t.Errorf("the parser differs:\n%.4000s", changes)
	}
}

func checkFile(t *testing.T, path string) {
	t.Run(filepath.Base(path), func(t *testing.T) {
		t.Parallel()
		before := testkit.ReadFile(t, path)
		after := formatted(t, before)
		checkProperties(t, before, after)
		checkSameParser(t, before, after)
	})
}

func checkFolder(t *testing.T, folder string) {
	err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".y" {
			checkFile(t, path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestOwnGrammars(t *testing.T) {
	checkFolder(t, filepath.Join(testkit.Root(), "examples"))
	checkFolder(t, filepath.Join(testkit.Root(), "testdata"))
}

// TestCorpus also takes the .y files under $GRAMMARS, such as checkouts of the projects in docs/migrating.md.
func TestCorpus(t *testing.T) {
	if folder := os.Getenv("GRAMMARS"); folder != "" {
		checkFolder(t, folder)
	}
	for _, file := range testkit.Corpus(t) {
		checkFile(t, file.Path)
	}
}

func TestAnyLayout(t *testing.T) {
	for _, text := range randomLayouts(t) {
		checkProperties(t, text, formatted(t, text))
	}
}

// randomLayouts puts random spaces and comments between the tokens of the test inputs.
func randomLayouts(t *testing.T) (texts []string) {
	gaps := []string{" ", "\t", "\n", "\n\n", "\n  ", " /* a */ ", "/* b */", " // c\n", "\n// d\n", "\n\n/* e\n * f\n */\n", "\n  /* g */ ", " /* h\n */"}
	random := rand.New(rand.NewPCG(1, 2))
	for _, path := range inputs() {
		tree := parse(testkit.ReadFile(t, path))
		for range 30 {
			var b strings.Builder
			for leaf := range tree.Leaves(syntax.Span{End: len(tree.Source.Text)}) {
				for leaf.Type != syntax.Repeat && leaf.Type != syntax.Type && random.IntN(4) == 0 {
					b.WriteString(gaps[random.IntN(len(gaps))])
				}
				b.WriteString(tree.Text(leaf.Span))
			}
			if text := b.String(); len(parse(text).Errors) == 0 {
				texts = append(texts, text)
			}
		}
	}
	return texts
}

// TestAnyWords strings pieces of grammars together, which gets past the parser far more often than fuzzed bytes do.
func TestAnyWords(t *testing.T) {
	anywhere := []string{" ", "\n", "\n\n", "/* a */", "// b\n", "\t/* c\n\t d */", ";", "%token <t> A", " B 1", ` "bb"`, "%inline", "%rule r(X):", "%rule q :", "%expect 1"}
	declarations := []string{
		"%left", ",", "'+'", "<t>", "%start s", "%{%}", "%{ // x %}", "%code{var x int}", "%union{t int}", "%union{\n}", "%define a", "{b}", "%loctype T\n", "%output", "=",
		"%lexer{}", "%lexer{A/a/;B{}%mode m{/**/}}", "%lexer{%state{}%eof{\n}\n\n%caseless\n// e\nA\n%pop\n{}}", `%error A:"m"`, "|",
	}
	rules := []string{
		"\ns:", " t:", " u[l]:", " v", ":", "|", "|", "\n|", "\n| ", " A", " s", "'+'", "*", "?", "[m]", "(A|B)", "(\n)", " r(A,\nB)", "%prec A", "%=A", "%empty", "<t>{}",
		"{}", "{\n}", "{$$=$1}", "{/*f*/}", "{//g\n}", "{a;b}", "={}", "=x++;", "{`\n`}", "{l:for{}}", "{\n\n/*h\n\t\ti*/x()\n\n}", "\n%%", "\n%%// j",
	}
	random := rand.New(rand.NewPCG(1, 2))
	some := func(most int, own []string) (text string) {
		for range random.IntN(most) {
			list := [][]string{anywhere, own, own}[random.IntN(3)]
			text += list[random.IntN(len(list))]
		}
		return text
	}
	for range 300 {
		text := some(4, declarations) + "\n%%\ns:" + some(9, rules)
		if after, err := reformat.Source(context.Background(), "test.y", []byte(text)); err == nil {
			checkProperties(t, text, string(after))
		}
	}
}

// goTokens returns Go code without what gofmt may change in it.
func goTokens(code []byte) (tokens []string) {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(code)), code, nil, 0)
	for _, kind, text := s.Scan(); kind != token.EOF; _, kind, text = s.Scan() {
		if kind != token.SEMICOLON {
			tokens = append(tokens, kind.String()+text)
		}
	}
	return tokens
}

func FuzzFormat(f *testing.F) {
	for _, path := range inputs() {
		f.Add(testkit.ReadFile(f, path))
	}
	f.Add("%token A\n%%\ns: A /* a */ { $$ = $1 } | ; // b\n")
	f.Fuzz(func(t *testing.T, before string) {
		after, err := reformat.Source(context.Background(), "test.y", []byte(before))
		if err != nil {
			return
		}
		checkProperties(t, before, string(after))
		if old := generate(before); old != nil && !slices.Equal(goTokens(old), goTokens(generate(string(after)))) {
			t.Fatalf("the parser differs:\n%s", diff.Unified("parser", old, generate(string(after))))
		}
	})
}
