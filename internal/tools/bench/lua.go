package main

import (
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

//go:embed testdata/lua
var luaFiles embed.FS

// luaText measures examples/lua beside the same tree from actions, gopher-lua's parser, and itself on a reader.
func (b *bench) luaText() ([]table, error) {
	folder, err := testkit.FindNeovimFiles()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench: no nvim, whose Lua files are the input, so lua is left out")
		return nil, nil
	}
	module := b.moduleDir("lua")
	files, _ := fs.Sub(luaFiles, "testdata/lua") // the name is valid
	os.RemoveAll(module)
	if err := os.CopyFS(module, files); err != nil {
		return nil, err
	}
	grammar, err := os.ReadFile(filepath.Join(testkit.Root(), "examples", "lua", "lua.y"))
	if err != nil {
		return nil, err
	}
	for name, text := range map[string]string{"lua/lua.y": strings.Replace(string(grammar), "package main", "package lua", 1), "go.mod": "module luabench\n\ngo 1.24\n\nrequire github.com/yuin/gopher-lua v1.1.2\n"} {
		if err := testkit.WriteFile(module, name, text); err != nil {
			return nil, err
		}
	}
	var out string
	for _, command := range [][]string{
		{b.gaur.path, "-v", "", "-o", "lua/parser.go", "lua/lua.y"}, {b.gaur.path, "-v", "", "-o", "actions.go", "actions.y"},
		{b.gaur.path, "-v", "", "-p", "sums", "-o", "sums.go", "sums.y"}, {"go", "run", "-mod=mod", ".", folder},
	} {
		if out, err = testkit.Output(testkit.Command(module, command[0], command[1:]...)); err != nil {
			return nil, err
		}
	}
	type result struct {
		Name      string
		Time      time.Duration
		Allocated int64
	}
	var report struct {
		Files, Bytes, Nodes int
		Trees, Growth       []result
		Streams             []result
		MostLive            int64
	}
	if err := json.Unmarshal([]byte(out), &report); err != nil {
		return nil, err
	}
	rows := func(title, note string, results []result, nodes int) table {
		t := table{title: title, note: note, columns: []string{"program", "time", "speed", "allocated"}}
		for _, r := range results {
			allocated := megabytes(r.Allocated)
			if nodes > 0 {
				allocated += fmt.Sprintf(", %d bytes for each node", r.Allocated/int64(nodes))
			}
			t.add(r.Name, milliseconds(r.Time), ratio(results[0].Time, r.Time), allocated)
		}
		return t
	}
	return []table{
		rows("Lua to a tree", fmt.Sprintf("%d of Neovim's files: %s, %d nodes.", report.Files, megabytes(int64(report.Bytes)), report.Nodes), report.Trees, report.Nodes),
		rows("Ten times the Lua", "Five copies of those files, as one text.", report.Growth, 0),
		rows("Short statements", fmt.Sprintf("The times are for 32 MB. For a gigabyte from a reader, the heap held at most %s.", megabytes(report.MostLive)), report.Streams, 0),
	}, nil
}
