package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// A goReport is what the program in testdata/golang prints.
type goReport struct {
	Files, Bytes, Tokens int
	Results              []struct {
		Name               string
		Time               time.Duration
		Allocations, Bytes int64
	}
	Damage []struct {
		Edit, Name                                 string
		Files, One, OneOnLine, FirstOnLine, Errors int
	}
}

// goModule writes a module of examples/golang, with a new parser and with
// testdata/golang for its command, and returns its folder.
func (b *bench) goModule(name string) (string, error) {
	module := filepath.Join(cmp.Or(b.keep, b.scratch), name)
	for _, folder := range []string{"examples/golang", "internal/tools/bench/testdata/golang"} {
		paths, err := filepath.Glob(filepath.Join(testkit.Root(), folder, "*.*"))
		if err != nil {
			return "", err
		}
		for _, path := range paths {
			if strings.HasSuffix(path, "_test.go") {
				continue
			}
			text, err := os.ReadFile(path)
			if err == nil {
				err = testkit.WriteFile(module, filepath.Base(path), string(text))
			}
			if err != nil {
				return "", err
			}
		}
	}
	if err := testkit.WriteFile(module, "go.mod", "module golang\n\ngo 1.24\n"); err != nil {
		return "", err
	}
	_, err := testkit.Output(testkit.Command(module, b.gaur.path, "-o", "parser.go", "-v", "", "golang.y"))
	return module, err
}

func (b *bench) runGoModule(module, task string) (report goReport, err error) {
	out, err := testkit.Output(testkit.Command(module, "go", "run", ".", fmt.Sprint("-turns=", b.runs), fmt.Sprint("-cpu=", b.cpu), task))
	if err != nil {
		return report, err
	}
	return report, json.Unmarshal([]byte(out), &report)
}

// speeds returns a table that compares each result with the first.
func (r goReport) speeds(title, clock, note string) table {
	t := table{
		title: title,
		note: fmt.Sprintf("%s for the %d files of GOROOT/src outside cmd and testdata: %s, %d tokens. %s",
			clock, r.Files, megabytes(int64(r.Bytes)), r.Tokens, note),
		columns: []string{"program", "time", "for each token", "speed", "allocations", "allocated"},
	}
	for _, result := range r.Results {
		t.add(result.Name, milliseconds(result.Time), fmt.Sprintf("%.1f ns", float64(result.Time)/float64(r.Tokens)),
			ratio(r.Results[0].Time, result.Time), fmt.Sprint(result.Allocations), megabytes(result.Bytes))
	}
	return t
}
