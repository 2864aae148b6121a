package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// scaling measures gaur alone: the large grammar is past goyacc's limits.
func (b *bench) scaling() ([]table, error) {
	file, ok := b.find("postgres.y")
	if !ok {
		return nil, nil
	}
	var entrants []func() (cost, error)
	var tables, reports []int64
	for _, n := range []int{1, 10} {
		path, err := b.writeBare(fmt.Sprintf("copies%d.y", n), copies(file.Grammar, n))
		if err != nil {
			return nil, err
		}
		entrant := b.generating(b.gaur.path, path)
		if _, err := entrant(); err != nil {
			return nil, err
		}
		size, err := tableBytes(filepath.Join(b.outputs(), "y.go"))
		if err != nil {
			return nil, err
		}
		report, err := os.Stat(filepath.Join(b.outputs(), "y.output"))
		if err != nil {
			return nil, err
		}
		entrants, tables, reports = append(entrants, entrant), append(tables, size), append(reports, report.Size())
	}
	costs, err := race(b.runs, entrants...)
	if err != nil {
		return nil, err
	}

	one, ten := costs[0], costs[1]
	t := table{
		title:   "Scaling",
		note:    "gaur on renamed copies of the nonterminals of postgres.y, under one start symbol.",
		columns: []string{"measure", "one copy", "ten copies", "growth"},
	}
	t.add(b.clock(), milliseconds(one.Time), milliseconds(ten.Time), ratio(ten.Time, one.Time))
	t.add("Peak memory", megabytes(one.PeakBytes), megabytes(ten.PeakBytes), ratio(ten.PeakBytes, one.PeakBytes))
	t.add("Tables", kilobytes(tables[0]), kilobytes(tables[1]), ratio(tables[1], tables[0]))
	t.add("y.output", megabytes(reports[0]), megabytes(reports[1]), ratio(reports[1], reports[0]))
	return []table{t}, nil
}

// copies returns a grammar in which a first token picks one of n copies of g.
func copies(g *testkit.Grammar, n int) *testkit.Grammar {
	all := &testkit.Grammar{Tokens: slices.Clone(g.Tokens), Levels: g.Levels, Start: "any_copy"}
	for i := range n {
		renamed := g.Renamed(func(sym string) string {
			if slices.Contains(g.Tokens, sym) {
				return sym
			}
			return fmt.Sprintf("%s_copy%d", sym, i)
		})
		first := fmt.Sprint("COPY", i)
		all.Tokens = append(all.Tokens, first)
		all.Rules = append(all.Rules, testkit.Rule{LHS: all.Start, RHS: []string{first, renamed.Start}})
		all.Rules = append(all.Rules, renamed.Rules...)
	}
	return all
}
