// This program takes the place of the main.go of examples/golang, and measures the
// example's lexer or parser on the standard library. It prints the results as JSON.
package main

import (
	"encoding/json"
	"flag"
	"go/build"
	"go/parser"
	"go/token"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"runtime"
	"runtime/pprof"
	"time"
)

var (
	turns   = flag.Int("turns", 3, "for each entrant")
	cpu     = flag.Bool("cpu", false, "measure CPU time")
	only    = flag.String("only", "", "the `name` of the one entrant to run")
	step    = flag.Int("step", 1, "take every `n`th file")
	profile = flag.String("cpuprofile", "", "write a profile of the turns to this `file`")
)

// A source is a file in the form that each entrant takes.
type source struct {
	name       string
	bytes      []byte
	terminated string // with a NUL at the end
}

func (s source) text() string { return s.terminated[:len(s.bytes)] }

// A report is what the program prints.
type report struct {
	Files, Bytes, Tokens int
	Results              []result
	Damage               []damageResult
}

// A result is an entrant's fastest turn.
type result struct {
	Name               string
	Time               time.Duration
	Allocations, Bytes int64
}

func main() {
	flag.Parse()
	sources := readLibrary()
	r := report{Files: len(sources)}
	for _, s := range sources {
		r.Bytes, r.Tokens = r.Bytes+len(s.bytes), r.Tokens+len(scannerTokens(s.bytes))
	}
	switch flag.Arg(0) {
	case "tokens":
		checkTokens(sources)
		r.Results = race(sources, lexers)
	case "parse":
		r.Results = race(sources, parsingEntrants())
	case "damage":
		r.Damage = damage(sources)
	default:
		log.Fatal("want tokens, parse or damage")
	}
	if err := json.NewEncoder(os.Stdout).Encode(r); err != nil {
		log.Fatal(err)
	}
}

// readLibrary returns the files of GOROOT/src that go/parser accepts, outside cmd and testdata.
func readLibrary() (sources []source) {
	root, seen := filepath.Join(build.Default.GOROOT, "src"), 0
	err := filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.Name() == "testdata" || path == filepath.Join(root, "cmd"):
			return fs.SkipDir
		case entry.IsDir() || filepath.Ext(path) != ".go":
			return nil
		}
		if seen++; seen%*step != 0 {
			return nil
		}
		src, err := os.ReadFile(path)
		if _, invalid := parser.ParseFile(token.NewFileSet(), path, src, parser.SkipObjectResolution); invalid == nil {
			sources = append(sources, source{path, src, string(src) + "\x00"})
		}
		return err
	})
	if err != nil {
		log.Fatal(err)
	}
	return sources
}

type entrant struct {
	name string
	run  func(source)
}

// race runs the entrants by turns, each over all the sources.
func race(sources []source, entrants []entrant) []result {
	if *profile != "" {
		file, err := os.Create(*profile)
		if err != nil {
			log.Fatal(err)
		}
		defer file.Close()
		pprof.StartCPUProfile(file)
		defer pprof.StopCPUProfile()
	}
	results := make([]result, len(entrants))
	for turn := range *turns {
		for i, e := range entrants {
			if *only != "" && e.name != *only {
				continue
			}
			var before, after runtime.MemStats
			runtime.GC()
			runtime.ReadMemStats(&before)
			start := now()
			for _, s := range sources {
				e.run(s)
			}
			spent := now() - start
			runtime.ReadMemStats(&after)
			if turn == 0 || spent < results[i].Time {
				results[i] = result{e.name, spent, int64(after.Mallocs - before.Mallocs), int64(after.TotalAlloc - before.TotalAlloc)}
			}
		}
	}
	return results
}

var began = time.Now()

func now() time.Duration {
	if *cpu {
		return cpuTime()
	}
	return time.Since(began)
}
