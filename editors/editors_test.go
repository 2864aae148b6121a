// These tests run the set-ups that docs/editors.md describes.
package editors_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

func withCRLF(text string) string { return strings.ReplaceAll(text, "\n", "\r\n") }

func TestNeovim(t *testing.T) {
	t.Parallel()
	const before = `%union { n int }
%token <n> NUM
%type <n> sum term
%%
sum: sum '+' sum {$$=$1+$3} | /* 😀 é */ temr {$$=$term}
term: NUM
`
	const after = `%union { n int }
%token <n> NUM
%type <n>  sum operand
%left '+'

%%

sum: sum '+' sum { $$ = $1 + $3 } | /* 😀 é */ operand { $$ = $operand }
operand: NUM
`
	nvim, dir := testkit.Tool(t, "nvim"), t.TempDir()
	if err := testkit.WriteFile(dir, "sum.y", withCRLF(before)); err != nil {
		t.Fatal(err)
	}
	args := []string{"--headless", "--clean", "-n"}
	for _, script := range []string{"neovim/gaur.lua", "testdata/session.lua"} {
		if err := testkit.WriteFile(dir, filepath.Base(script), testkit.ReadFile(t, script)); err != nil {
			t.Fatal(err)
		}
		args = append(args, "-c", "luafile "+filepath.Base(script))
	}
	cmd := testkit.Command(dir, nvim, append(args, "-c", "cquit")...)
	cmd.Env = append(cmd.Env, "PATH="+filepath.Dir(testkit.Gaur(t))+string(filepath.ListSeparator)+os.Getenv("PATH"), "XDG_CACHE_HOME="+dir, "XDG_STATE_HOME="+dir)
	if _, err := testkit.Output(cmd); err != nil {
		t.Fatal(err)
	}
	if got := testkit.ReadFile(t, filepath.Join(dir, "sum.y")); got != withCRLF(after) {
		t.Errorf("Neovim has saved:\n%q", got)
	}
}

func TestTextMateGrammar(t *testing.T) {
	t.Parallel()
	node := testkit.Tool(t, "node")
	// make vscode-packages installs the tokenizer, and this program along with it.
	testkit.Tool(t, filepath.Join("vscode", "node_modules", ".bin", "esbuild"))
	for _, input := range []string{"vscode/test/grammar.js", "vscode/syntaxes/gaur.tmLanguage.json"} {
		testkit.ReadFile(t, input) // so that a cached result depends on it
	}
	if output, err := testkit.Command("vscode", node, "--test", "test/grammar.js").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
}

func TestManualShowsTheSetUp(t *testing.T) {
	manual := testkit.ReadFile(t, "../docs/editors.md")
	for _, path := range []string{"neovim/gaur.lua", "helix/languages.toml"} {
		if !strings.Contains(manual, testkit.ReadFile(t, path)) {
			t.Errorf("docs/editors.md differs from %s", path)
		}
	}
}
