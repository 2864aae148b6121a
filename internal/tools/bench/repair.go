package main

import (
	"bytes"
	"cmp"
	_ "embed"
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

//go:embed testdata/repair/main.go
var repairProgram string

// damagedInputs is how many invalid inputs each grammar is measured on.
const damagedInputs = 1000

// A repairJob is what the repair program reads.
type repairJob struct {
	Trials        []trial
	Enough, Turns int
}

// A trial is a sentence before and after its damage, as indexes into the tokens.
type trial struct {
	Sentence, Damaged []int
	Made              int
}

// An outcome is what the repair program prints for an invalid input.
type outcome struct {
	Made, Reported int
	Repaired       bool
	Restored       bool
	Time           time.Duration
	Bytes          int64
}

func (b *bench) repair() ([]table, error) {
	t := table{
		title: "Repair",
		note: "Derived sentences made invalid by one to three random insertions, deletions or replacements. " +
			"One counts as repaired if every error in it got a repair, and as restored if those give back the sentence; " +
			"that is counted for the inputs with one edit. Times and memory are for the whole parse.",
		columns: []string{"grammar", "inputs", "repaired", "restored", "median", "99th percentile", "worst", "most allocated", "errors reported for each made"},
	}
	for _, name := range []string{"lua.y", "php7.y", "postgres.y", "script.y"} { // the last where there is no corpus
		file, ok := b.find(name)
		if !ok {
			continue
		}
		outcomes, err := b.repairAll(file)
		if err != nil {
			return nil, err
		}
		t.add(append([]string{name}, summary(outcomes)...)...)
	}
	return []table{t}, nil
}

func (b *bench) repairAll(file testkit.File) (outcomes []outcome, err error) {
	job, err := json.Marshal(repairJob{trials(file.Grammar), damagedInputs, b.runs})
	if err != nil {
		return nil, err
	}
	source := file.Grammar.Source(testkit.Code{
		Prologue:     "package main",
		Declarations: "%define parse.repair\n%union {\n\tn int\n}",
		Epilogue:     "var codes = []int{" + strings.Join(file.Grammar.Tokens, ", ") + "}",
	})
	module := filepath.Join(cmp.Or(b.keep, b.scratch), "repair-"+stem(file))
	for name, text := range map[string]string{"go.mod": testkit.GoMod, "main.go": repairProgram, "parser.y": source, "job.json": string(job)} {
		if err := testkit.WriteFile(module, name, text); err != nil {
			return nil, err
		}
	}
	if _, err := testkit.Output(testkit.Command(module, b.gaur.path, "-v", "", "parser.y")); err != nil {
		return nil, err
	}
	program := testkit.Command(module, "go", "run", ".")
	program.Stdin = bytes.NewReader(job)
	out, err := testkit.Output(program)
	if err != nil {
		return nil, err
	}
	return outcomes, json.Unmarshal([]byte(out), &outcomes)
}

// trials damages more sentences than are needed, since not all will count.
func trials(g *testkit.Grammar) (all []trial) {
	index := map[string]int{}
	for i, token := range g.Tokens {
		index[token] = i
	}
	indexes := func(tokens []string) (indexes []int) {
		for _, token := range tokens {
			indexes = append(indexes, index[token])
		}
		return indexes
	}
	deriver, rng, sizes := testkit.NewDeriver(g, 1), testkit.NewRand(1), []int{20, 40, 80, 160}
	for i := range 5 * damagedInputs {
		sentence, made := deriver.Sentence(sizes[i%len(sizes)]), 1+i%3
		all = append(all, trial{indexes(sentence), indexes(testkit.Damage(rng, sentence, g.Tokens, made)), made})
	}
	return all
}

func summary(outcomes []outcome) []string {
	var repaired, restored, single, made, reported int
	var mostBytes int64
	for _, o := range outcomes {
		if o.Repaired {
			repaired++
		}
		if o.Made == 1 {
			if single++; o.Restored {
				restored++
			}
		}
		made, reported, mostBytes = made+o.Made, reported+o.Reported, max(mostBytes, o.Bytes)
	}
	slices.SortFunc(outcomes, func(a, b outcome) int { return cmp.Compare(a.Time, b.Time) })
	percentile := func(p int) string {
		return fmt.Sprintf("%.3f ms", outcomes[(len(outcomes)-1)*p/100].Time.Seconds()*1000)
	}
	return []string{
		fmt.Sprint(len(outcomes)), fmt.Sprintf("%.1f%%", 100*float64(repaired)/float64(len(outcomes))),
		fmt.Sprintf("%.1f%%", 100*float64(restored)/float64(single)), percentile(50), percentile(99), percentile(100), megabytes(mostBytes), fmt.Sprintf("%.2f", float64(reported)/float64(made)),
	}
}
