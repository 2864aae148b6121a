package main

import (
	"fmt"
	"path/filepath"
	"time"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

func (b *bench) compilation() ([]table, error) {
	module, generators := b.moduleDir("compile"), b.goGenerators()
	if err := testkit.WriteFile(module, "go.mod", testkit.GoMod); err != nil {
		return nil, err
	}
	// What the parsers import must be in the build cache before any timing.
	if _, err := testkit.Output(testkit.Command(module, "go", "build", "fmt")); err != nil {
		return nil, err
	}
	t := table{
		title:   "Compilation",
		note:    b.clock() + " and peak memory of go build on the parser alone, with the actions of the replay, as multiples of goyacc's.",
		columns: []string{"grammar"},
	}
	for _, gen := range generators {
		t.columns = append(t.columns, gen.name)
	}
	for _, file := range b.corpus {
		if valueSizes[file.Name] == 0 {
			continue
		}
		var entrants []func() (cost, error)
		for _, gen := range generators {
			dir := filepath.Join(module, stem(file), gen.name)
			if err := gen.writeParser(dir, file); err != nil {
				return nil, err
			}
			entrants = append(entrants, b.compiling(dir))
		}
		costs, err := race(b.runs, entrants...)
		if err != nil {
			return nil, err
		}
		cells := []string{file.Name, milliseconds(costs[0].Time) + ", " + megabytes(costs[0].PeakBytes)}
		for _, c := range costs[1:] {
			cells = append(cells, ratio(c.Time, costs[0].Time)+", "+ratio(c.PeakBytes, costs[0].PeakBytes))
		}
		t.add(cells...)
	}
	return []table{t}, nil
}

// compiling returns an entrant that compiles the package in a folder.
func (b *bench) compiling(dir string) func() (cost, error) {
	return func() (cost, error) {
		fresh := fmt.Sprintf("package parser\n\n// This keeps the package out of the build cache: %d\n", time.Now().UnixNano())
		if err := testkit.WriteFile(dir, "fresh.go", fresh); err != nil {
			return cost{}, err
		}
		return b.measure(dir, "go", "build", ".")
	}
}
