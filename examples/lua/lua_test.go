package main

import (
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

var (
	folder = flag.String("lua", "", "a `folder` of Lua files, in place of Neovim's")
	edits  = flag.Int("edits", 8, "how many damaged copies of each file to try")
)

var corners = []string{
	"x = 0xe+1", "x = 1e", "x = 1..2", "x = 0x.8p-1", "x = 3 .. .5", `x = "\255\25a\2\2"`, `x = "\256"`, `x = "\u{7FFFFFFF}"`, `x = "\u{80000000}"`,
	"x = 'a\\z \n b'", "x = 'a\nb'", "x = '\xe9'", "\xe9 = 1", "x = [==[ ]] ]==]", "x = [=[ ]]", "--[[ \n ]] x = 1", "--[= \n x = 1", "--[[ x",
	"#!lua\nx = #y", "\n#x", "\uFEFF#!lua", "a = b\n(c)(d)", "a = b (c) = d", "f() = 1", "(a)", "return; x = 1", "x = -2 ^ -2 .. not y",
	"goto a; local x; ::a::", "goto a; local x; ::a:: x = 1", "::a:: do ::a:: end", "do ::a:: end goto a", "repeat goto a; local x ::a:: until x",
	"break", "while x do f(function() break end) end", "function f() return ... end", "function f(a, ...) return ... end", "function f(..., a) end",
	"local x <const> = 1; function x() end", "local x <close>, y <close>", "local x <what>", "x = {1, 2; a = 3, [4] = 5,}", "x = {,}",
}

// judge prints 1 for each file of a folder that compiles, and else 0.
const judge = `for i = 1, tonumber(arg[1]) do io.write(loadfile(i .. ".lua", "t") and "1" or "0") end`

func TestAcceptsWhatLuaDoes(t *testing.T) {
	lua, texts := testkit.Tool(t, "lua5.4"), corners
	if *folder == "" {
		*folder = testkit.NeovimFiles(t)
	}
	words, rng := strings.Fields(`end ( ) , = local . : " ... x 1 -- [[ function break :: ; {`), testkit.NewRand(1)
	err := filepath.WalkDir(*folder, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || filepath.Ext(path) != ".lua" {
			return err
		}
		text := testkit.ReadFile(t, path)
		texts = append(texts, text)
		for range *edits {
			at := rng.IntN(len(text) + 1)
			texts = append(texts, text[:at]+[]string{"", words[rng.IntN(len(words))] + " "}[rng.IntN(2)]+text[min(at+rng.IntN(4), len(text)):])
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	for i, text := range append([]string{judge}, texts...) {
		if err := os.WriteFile(filepath.Join(dir, fmt.Sprint(i, ".lua")), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	verdicts, err := testkit.Output(testkit.Command(dir, lua, "0.lua", fmt.Sprint(len(texts))))
	if err != nil || len(verdicts) != len(texts) || len(texts) == len(corners) {
		t.Fatal(err, len(verdicts), len(texts))
	}
	for i, text := range texts {
		if _, _, err := parseAndResolve("", text); (err == nil) != (verdicts[i] == '1') {
			t.Errorf("%.60q: Lua says %c, and the parser %v", text, verdicts[i], err)
		}
	}
	t.Logf("of %d texts Lua refuses %d", len(texts), strings.Count(verdicts, "0"))
}

func TestRename(t *testing.T) {
	const text = "-- n counts\nlocal n = n --[[ the global ]]\nfor i = 1, n do local n = i; f(n) end -- n\nreturn t.n, n"
	for name, want := range map[string]string{
		"size": "-- n counts\nlocal size = n --[[ the global ]]\nfor i = 1, size do local n = i; f(n) end -- n\nreturn t.n, size",
		"f":    "", "end": "", "a.b": "", "_ENV": "",
	} {
		if got, err := Rename("f", text, 3, 12, name); got != want || (err == nil) != (want != "") {
			t.Errorf("to %s: %q, %v", name, got, err)
		}
	}
}

func TestComments(t *testing.T) {
	tree, err := Parse("f", "x = 1 -- of x\n-- of f\n--[[ too ]]\nfunction f() end")
	if err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(tree.Trailing(tree.Root.Stats[0]), tree.Leading(tree.Root.Stats[1])); got != "[{{6 13} -- of x 0}] [{{14 21} -- of f 0} {{22 33} --[[ too ]] 0}]" {
		t.Error(got)
	}
}

func TestDeepTree(t *testing.T) {
	const depth = 50_000
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	tree, err := Parse("f", "x = 1"+strings.Repeat("+1", depth))
	nodes := 0
	Inspect(tree.Root, func(Node) bool { nodes++; return true })
	if lines := strings.Count(Dump(tree.Root), "\n"); err != nil || nodes != 2*depth+4 || lines != 4*depth+6 {
		t.Error(err, nodes, lines)
	}
}
