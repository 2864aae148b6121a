// This measures the parsers on the Lua files of a folder, and prints a report as JSON.
package main

import (
	"encoding/json"
	"io"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"time"

	"github.com/yuin/gopher-lua/parse"

	"luabench/lua"
)

type result struct {
	Name      string
	Time      time.Duration
	Allocated uint64
	run       func()
}

// measure lets the programs take turns, and keeps the fastest of each.
func measure(turns int, results ...result) []result {
	for range turns {
		for i := range results {
			var before, after runtime.MemStats
			runtime.GC()
			runtime.ReadMemStats(&before)
			start := time.Now()
			results[i].run()
			if elapsed := time.Since(start); results[i].Time == 0 || elapsed < results[i].Time {
				results[i].Time = elapsed
			}
			runtime.ReadMemStats(&after)
			results[i].Allocated = after.TotalAlloc - before.TotalAlloc
		}
	}
	return results
}

func byActions(text string) (*lua.Block, []lua.Token) {
	s := yyNewScanner(text)
	root, _ := yyParseBlock(s)
	return root, s.comments
}

// A stream repeats a text, and watches the heap.
type stream struct {
	text     string
	at, left int
	most     *uint64
}

func (s *stream) Read(buffer []byte) (int, error) {
	if s.at == len(s.text) {
		var now runtime.MemStats
		runtime.ReadMemStats(&now)
		if *s.most, s.at, s.left = max(*s.most, now.HeapInuse), 0, s.left-1; s.left == 0 {
			return 0, io.EOF
		}
	}
	n := copy(buffer, s.text[s.at:])
	s.at += n
	return n, nil
}

func main() {
	var report struct {
		Files, Bytes, Nodes    int
		Trees, Growth, Streams []result
		MostLive               uint64
	}
	const copies = 1024
	megabyte := strings.Repeat("total = 12 + 3;\n", 1<<16)
	if _, err := sumsParseReader(&stream{megabyte, 0, copies, &report.MostLive}); err != nil {
		log.Fatal(err)
	}
	part := strings.Repeat(megabyte, 32)
	report.Streams = measure(10,
		result{Name: "yyParseString", run: func() { sumsParseString(part) }},
		result{Name: "yyParseReader", run: func() { sumsParseReader(strings.NewReader(part)) }})

	var texts []string
	filepath.WalkDir(os.Args[1], func(path string, _ fs.DirEntry, _ error) error {
		if filepath.Ext(path) != ".lua" {
			return nil
		}
		data, _ := os.ReadFile(path)
		tree, err := lua.Parse(path, string(data))
		if _, theirs := parse.Parse(strings.NewReader(string(data)), path); err != nil || theirs != nil {
			return nil
		}
		if root, comments := byActions(string(data)); !reflect.DeepEqual(root, tree.Root) || !reflect.DeepEqual(comments, tree.Comments) {
			log.Fatal(path, ": the trees differ")
		}
		lua.Inspect(tree.Root, func(lua.Node) bool { report.Nodes++; return true })
		texts, report.Files, report.Bytes = append(texts, string(data)), report.Files+1, report.Bytes+len(data)
		return nil
	})
	const passes = 20 // one is so short that it would matter whether a collection falls into it
	each := func(name string, f func(text string)) result {
		return result{Name: name, run: func() {
			for range passes {
				for _, text := range texts {
					f(text)
				}
			}
		}}
	}
	report.Trees = measure(12,
		each("gopher-lua", func(text string) { parse.Parse(strings.NewReader(text), "") }),
		each("gaur, with actions", func(text string) { byActions(text) }),
		each("gaur, with %tree", func(text string) { lua.Parse("", text) }))
	for i := range report.Trees {
		report.Trees[i].Time /= passes
		report.Trees[i].Allocated /= passes
	}

	once := strings.Repeat("do "+strings.Join(texts, "\nend do ")+"\nend\n", 5)
	tenfold := strings.Repeat(once, 10)
	if _, err := lua.Parse("", once); err != nil {
		log.Fatal(err)
	}
	report.Growth = measure(6, result{Name: "once", run: func() { lua.Parse("", once) }}, result{Name: "ten times", run: func() { lua.Parse("", tenfold) }})
	json.NewEncoder(os.Stdout).Encode(report)
}
