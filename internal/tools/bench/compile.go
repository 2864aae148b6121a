package main

import (
	"fmt"
	"path/filepath"
	"time"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

func (b *bench) compilation() ([]table, error) {
	file, ok := b.find("mysql.y")
	if !ok {
		return nil, nil
	}
	module := filepath.Join(b.scratch, "compile")
	if err := testkit.WriteFile(module, "go.mod", testkit.GoMod); err != nil {
		return nil, err
	}
	// What the parsers import must be in the build cache before any timing.
	if _, err := testkit.Output(testkit.Command(module, "go", "build", "fmt")); err != nil {
		return nil, err
	}
	var entrants []func() (cost, error)
	for _, gen := range []generator{b.gaur, b.goyacc} {
		dir := filepath.Join(module, gen.name)
		if err := gen.writeParser(dir, file); err != nil {
			return nil, err
		}
		entrants = append(entrants, func() (cost, error) {
			fresh := fmt.Sprintf("package parser\n\n// This keeps the package out of the build cache: %d\n", time.Now().UnixNano())
			if err := testkit.WriteFile(dir, "fresh.go", fresh); err != nil {
				return cost{}, err
			}
			return b.measure(dir, "go", "build", ".")
		})
	}
	costs, err := race(b.runs, entrants...)
	if err != nil {
		return nil, err
	}
	t := table{
		title:   "Compilation",
		note:    b.clock() + " of go build on the parser alone, with the actions of the replay.",
		columns: []string{"grammar", "gaur", "goyacc", "gaur / goyacc"},
	}
	t.add(file.Name, milliseconds(costs[0].Time), milliseconds(costs[1].Time), ratio(costs[0].Time, costs[1].Time))
	return []table{t}, nil
}
