// Bench measures gaur beside goyacc, Bison and byacc on the grammars of
// ../shared/corpus, and prints Markdown tables. The programs take turns within
// one run, and each time is the fastest of its turns.
//
// Usage:
//
//	go run ./internal/tools/bench [flags] [more.y ...]
//
// Grammars given as arguments join the generate section. To profile a parser:
//
//	go run ./internal/tools/bench -sections replay -grammars lua -keep DIR
//	go test -C DIR -bench Replay/lua/gaur -cpuprofile cpu.prof
//
// $GAUR and $GOYACC name other programs to measure.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// A section measures one thing. It returns no rows if it has no grammar.
type section struct {
	name    string
	measure func(*bench) ([]table, error)
}

var sections = []section{
	{"real", (*bench).realTokens},
	{"generate", (*bench).generation},
	{"replay", (*bench).replay},
	{"whole", (*bench).wholeReplay},
	{"exact", (*bench).exactReplay},
	{"glr", (*bench).glr},
	{"json", (*bench).jsonText},
	{"lua", (*bench).luaText},
	{"complete", (*bench).completion},
	{"repair", (*bench).repair},
	{"typed", (*bench).typedValues},
	{"tables", (*bench).tableSizes},
	{"compile", (*bench).compilation},
	{"scale", (*bench).scaling},
	{"gotokens", (*bench).goTokens},
	{"goparser", (*bench).goParser},
}

// A bench is what every section is given.
type bench struct {
	corpus       []testkit.File // those selected
	extra        []string       // paths of grammars with code
	gaur, goyacc generator
	earlier      string // the path of another gaur
	scratch      string
	keep         string
	runs         int
	cpu          bool
}

func main() {
	var err error
	if len(os.Args) > 2 && os.Args[1] == launchArgument {
		err = launch(os.Args[2], os.Args[3:])
	} else {
		err = run()
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run() error {
	b := &bench{gaur: generator{name: "gaur"}, goyacc: generator{name: "goyacc"}}
	var known []string
	for _, s := range sections {
		known = append(known, s.name)
	}
	sectionNames := flag.String("sections", "", "comma-separated `names` out of "+strings.Join(known, ", ")+" (default all)")
	grammarNames := flag.String("grammars", "", "comma-separated `names` of corpus grammars, such as lua,mysql (default all)")
	flag.StringVar(&b.keep, "keep", "", "write the modules that are compiled to this `folder` and leave it there")
	flag.StringVar(&b.gaur.declaration, "declare", "", "a `line` for gaur alone to add to the declarations, in replay and compile")
	flag.StringVar(&b.earlier, "earlier", "", "the `path` of an earlier gaur, to measure beside this one in real and compile")
	flag.IntVar(&b.runs, "runs", 3, "turns for each program; quick ones get more")
	flag.BoolVar(&b.cpu, "cpu", false, "report the CPU time of processes, which is steadier on a busy machine")
	flag.Parse()
	b.extra = flag.Args()

	chosen, err := choose(sections, *sectionNames, func(s section) string { return s.name })
	if err != nil {
		return err
	}
	if err := b.readCorpus(*grammarNames); err != nil {
		return err
	}
	if b.scratch, err = os.MkdirTemp("", "gaur-bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	if b.goyacc.path, err = testkit.FindGoyacc(); err != nil {
		return err
	}
	if b.gaur.path, err = testkit.BuildGaur(b.scratch); err != nil {
		return err
	}

	fmt.Printf("%s %s/%s, %d CPUs\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	for _, s := range chosen {
		tables, err := s.measure(b)
		if err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
		for _, t := range tables {
			fmt.Print(t)
		}
	}
	return nil
}

// readCorpus falls back on the project's small samples, so that a checkout on
// its own still has something to measure.
func (b *bench) readCorpus(names string) error {
	files, err := testkit.ReadDir(testkit.SharedDir("corpus"))
	if errors.Is(err, fs.ErrNotExist) {
		fmt.Fprintln(os.Stderr, "bench: ../shared/corpus is absent; using the samples in testdata")
		files, err = testkit.ReadDir(testkit.SamplesDir())
	}
	if err != nil {
		return err
	}
	b.corpus, err = choose(files, names, stem)
	return err
}

// choose returns the items in a comma-separated list of names, or all if it is empty.
func choose[T any](items []T, names string, nameOf func(T) string) ([]T, error) {
	if names == "" {
		return items, nil
	}
	var known []string
	for _, item := range items {
		known = append(known, nameOf(item))
	}
	var chosen []T
	for name := range strings.SplitSeq(names, ",") {
		i := slices.Index(known, strings.TrimSuffix(name, ".y"))
		if i < 0 {
			return nil, fmt.Errorf("%q is not one of %s", name, strings.Join(known, ", "))
		}
		chosen = append(chosen, items[i])
	}
	return chosen, nil
}

func stem(file testkit.File) string { return strings.TrimSuffix(file.Name, ".y") }

// find returns a grammar of the corpus, if it is selected.
func (b *bench) find(name string) (testkit.File, bool) {
	i := slices.IndexFunc(b.corpus, func(file testkit.File) bool { return file.Name == name })
	if i < 0 {
		return testkit.File{}, false
	}
	return b.corpus[i], true
}
