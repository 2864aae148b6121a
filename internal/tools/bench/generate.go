package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// A generator is gaur or goyacc.
type generator struct {
	name, path  string
	declaration string // an extra line for grammars that bench writes
}

// with returns the generator with another extra line.
func (gen generator) with(declaration string) generator {
	gen.declaration += "\n" + declaration
	return gen
}

// generating returns an entrant that runs a generator in an empty folder. What
// the last run wrote stays in b.outputs().
func (b *bench) generating(command ...string) func() (cost, error) {
	return func() (cost, error) {
		if err := os.RemoveAll(b.outputs()); err != nil {
			return cost{}, err
		}
		if err := os.Mkdir(b.outputs(), 0o777); err != nil {
			return cost{}, err
		}
		return b.measure(b.outputs(), command...)
	}
}

func (b *bench) outputs() string { return filepath.Join(b.scratch, "outputs") }

// writeBare writes g with the least code that gives valid Go, and returns its path.
func (b *bench) writeBare(name string, g *testkit.Grammar) (string, error) {
	source := g.Source(testkit.Code{Prologue: "package grammar", Declarations: "%union {\n\tv int\n}"})
	return filepath.Join(b.scratch, name), testkit.WriteFile(b.scratch, name, source)
}

func (b *bench) generation() ([]table, error) {
	rivals := []string{"bison", "byacc"}
	times := table{
		title:   "Generation",
		note:    b.clock() + " of the whole process, report included. In brackets, how many times as fast gaur is.",
		columns: append([]string{"grammar", "gaur", "goyacc"}, rivals...),
	}
	memory := table{
		title:   "Peak memory of generation",
		note:    "Resident set, never less than the launcher's few megabytes. In brackets, gaur's as a multiple of it.",
		columns: times.columns,
	}
	measure := func(path string, rivals []string) error {
		costs, err := b.generateWithAll(path, rivals)
		if err != nil {
			return err
		}
		gaur := costs["gaur"]
		timeRow := []string{filepath.Base(path), milliseconds(gaur.Time)}
		memoryRow := []string{filepath.Base(path), megabytes(gaur.PeakBytes)}
		for _, name := range times.columns[2:] {
			timeCell, memoryCell := "-", "-"
			if c, ran := costs[name]; ran {
				timeCell = fmt.Sprintf("%s (%s)", milliseconds(c.Time), ratio(c.Time, gaur.Time))
				memoryCell = fmt.Sprintf("%s (%s)", megabytes(c.PeakBytes), ratio(gaur.PeakBytes, c.PeakBytes))
			}
			timeRow, memoryRow = append(timeRow, timeCell), append(memoryRow, memoryCell)
		}
		times.add(timeRow...)
		memory.add(memoryRow...)
		return nil
	}
	for _, file := range b.corpus {
		if err := measure(file.Path, rivals); err != nil {
			return nil, err
		}
	}
	for _, path := range b.extra {
		if err := measure(path, nil); err != nil {
			return nil, err
		}
	}
	return []table{times, memory}, nil
}

// generateWithAll races gaur, goyacc and those generators for C that are
// installed and can read the grammar.
func (b *bench) generateWithAll(path string, rivals []string) (map[string]cost, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	names := []string{"gaur", "goyacc"}
	entrants := []func() (cost, error){b.generating(b.gaur.path, path), b.generating(b.goyacc.path, path)}
	for _, name := range rivals {
		if _, err := exec.LookPath(name); err != nil {
			continue
		}
		entrant := b.generating(name, "-v", "-o", "y.c", path)
		if _, err := entrant(); err != nil {
			fmt.Fprintf(os.Stderr, "bench: %s fails on %s\n", name, filepath.Base(path))
			continue
		}
		names, entrants = append(names, name), append(entrants, entrant)
	}
	costs, err := race(b.runs, entrants...)
	byName := map[string]cost{}
	for i, c := range costs {
		byName[names[i]] = c
	}
	return byName, err
}
