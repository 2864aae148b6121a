package pipelinetest

import (
	"errors"
	"fmt"
	"go/ast"
	"go/build"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/codegen"
	"github.com/gaur-yacc/gaur/internal/check"
)

// standardLibrary imports nothing else, whatever path a fuzzed grammar asks for.
type standardLibrary struct{ types.Importer }

var library = standardLibrary{importer.Default()}

var plainPath = regexp.MustCompile(`^[a-z0-9]+(/[a-z0-9]+)*$`)

func (s standardLibrary) Import(path string) (*types.Package, error) {
	if _, err := os.Stat(filepath.Join(build.Default.GOROOT, "src", path)); err != nil || !plainPath.MatchString(path) {
		return nil, errors.New("not in the standard library")
	}
	return s.Importer.Import(path)
}

// typeErrors returns the first few errors in a file, for a version of Go and for 32 bits.
func typeErrors(t *testing.T, source []byte, version string) (found []string) {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "g.go", source, parser.SkipObjectResolution)
	if err != nil {
		t.Fatalf("the parser is not Go: %v", err)
	}
	config := types.Config{
		GoVersion: version, Sizes: types.SizesFor("gc", "386"), Importer: library,
		Error: func(err error) { found = append(found, err.Error()) },
	}
	config.Check("p", files, []*ast.File{file}, nil) // its error is the first of those found
	return found[:min(len(found), 10)]
}

// generate returns the parser of a grammar, or nil if gaur refuses it.
func generate(t *testing.T, data []byte) (*check.Result, []byte) {
	r := run(t, data, check.Generate)
	if len(r.Diagnostics.Errors()) > 0 {
		return nil, nil
	}
	source, err := codegen.Generate(r.Automaton, codegen.Options{})
	if err != nil {
		return nil, nil
	}
	return r, source
}

// ownNameError matches an error about a name that only gaur declares.
var ownNameError = regexp.MustCompile(`: (undefined: |declared and not used: )gaur_|gaur_\w+ (redeclared|declared and not used|already declared|and not used)`)

// checkTypes type-checks the parser of a grammar, and returns the errors that are gaur's fault.
// A fuzzed action is seldom well typed, and one wrong declaration can break the driver, so
// the place of an error proves nothing. But no error may be about gaur's own names alone,
// and there may be none at all once the user's code is replaced by code that is right.
func checkTypes(t *testing.T, data []byte) error {
	r, source := generate(t, data)
	if source == nil {
		return nil
	}
	found := typeErrors(t, source, "")
	if found == nil {
		return nil
	}
	if !strings.Contains(string(data), "gaur_") && !slices.ContainsFunc(found, func(e string) bool { return !ownNameError.MatchString(e) }) {
		return fmt.Errorf("the parser has type errors:\n%s", strings.Join(found, "\n"))
	}
	harmless := withHarmlessCode(t.Context(), data, r.Automaton.Grammar)
	if _, source = generate(t, harmless); source == nil {
		return nil
	}
	if found = typeErrors(t, source, "go1.11"); found != nil {
		return fmt.Errorf("the parser of\n%s\nhas type errors:\n%s", harmless, strings.Join(found, "\n"))
	}
	return nil
}

// Were the harmless grammars refused, checkTypes would pass them without a look.
func TestSeedsStayGrammarsWithHarmlessCode(t *testing.T) {
	for _, seed := range seeds(t) {
		if r, source := generate(t, seed); source != nil {
			harmless := withHarmlessCode(t.Context(), seed, r.Automaton.Grammar)
			if errs := run(t, harmless, check.Generate).Diagnostics.Errors(); len(errs) > 0 {
				t.Errorf("%v\nin\n%s", errs, harmless)
			}
		}
	}
}

func TestMistakesOfTheUserAreNotBlamedOnGaur(t *testing.T) {
	for _, text := range []string{
		"%union { n int }\n%type <n> s\n%%\ns: 'a' { $$ = \"text\" + missing }",
		"%%\ns: 'a' { $$.n = $1.n } // and no yySymType",
		"%union { n int }\n%loctype Place\n%%\ns: 'a'\n%%\nfunc yyParse() {}\nvar len, nil int",
		"%{\npackage p\nimport \"example.com/absent\"\n%}\n%define api.value.type union\n%token <absent.T> A\n%nterm <int> s\n%parse-param {p Q}\n%lexer { %state { f F } A /a/ { $$ = p.q } }\n%%\ns: A[a] { $$ = $a.n } | A A",
	} {
		if _, source := generate(t, []byte(text)); source == nil || typeErrors(t, source, "") == nil {
			t.Errorf("want a parser with type errors from\n%s", text)
		}
		if err := checkTypes(t, []byte(text)); err != nil {
			t.Error(err)
		}
	}
}

// A feature may leave another's code unused, or short of an import, most of all where no action uses anything.
func TestAllSetsOfFeaturesAreWellTyped(t *testing.T) {
	features := []string{
		"%locations", "%define parse.error detailed", "%define parse.repair", "%glr-parser",
		"%lexer { %skip / / }", "%define api.value.type union\n%start list item",
	}
	for set := range 1 << len(features) {
		text := "%union {}\n"
		for i, feature := range features {
			if set>>i&1 != 0 {
				text += feature + "\n"
			}
		}
		text += "%%\nlist: item | list list ;\nitem: 'x' ;\n"
		if _, source := generate(t, []byte(text)); source == nil {
			t.Errorf("gaur refuses\n%s", text)
		} else if found := typeErrors(t, source, "go1.11"); found != nil {
			t.Errorf("the parser of\n%shas type errors:\n%s", text, strings.Join(found, "\n"))
		}
	}
}
