package main

import (
	"cmp"
	_ "embed"
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

var (
	//go:embed testdata/main.go
	replayProgram string
	//go:embed testdata/profile_test.go
	replayBenchmarks string
)

// A replayResult is what the replay program prints for a grammar.
type replayResult struct {
	Name                            string
	Deep                            int
	TokenTime, FewTime, OneShotTime figure // nanoseconds
	Allocs, DeepAllocs              figure
	OneShotBytes, OneShotCount      figure
}

type figure struct{ Gaur, Goyacc float64 }

func (f figure) cells(format string) []string {
	return []string{fmt.Sprintf(format, f.Gaur), fmt.Sprintf(format, f.Goyacc)}
}

func (b *bench) replay() ([]table, error) {
	files := slices.DeleteFunc(slices.Clone(b.corpus), func(file testkit.File) bool { return valueSizes[file.Name] == 0 })
	if len(files) == 0 {
		return nil, nil
	}
	module := cmp.Or(b.keep, filepath.Join(b.scratch, "replay"))
	if err := b.writeReplayModule(module, files); err != nil {
		return nil, err
	}
	out, err := testkit.Output(testkit.Command(module, "go", "run", "."))
	if err != nil {
		return nil, err
	}
	var results []replayResult
	if err := json.Unmarshal([]byte(out), &results); err != nil {
		return nil, err
	}
	return []table{speedTable(results), allocationTable(results), oneShotTable(results)}, nil
}

func (b *bench) writeReplayModule(module string, files []testkit.File) error {
	contents := map[string]string{"go.mod": testkit.GoMod, "main.go": replayProgram, "profile_test.go": replayBenchmarks}
	var imports, entries strings.Builder
	for _, file := range files {
		name := stem(file)
		for _, gen := range []generator{b.gaur, b.goyacc} {
			if err := gen.writeParser(filepath.Join(module, name, gen.name), file); err != nil {
				return err
			}
			fmt.Fprintf(&imports, "\t%[1]s%[2]s \"generated/%[1]s/%[2]s\"\n", name, gen.name)
		}
		fmt.Fprintf(&entries, "\t{%[1]q, %[1]sgoyacc.Codes, new(%[1]sgaur.Replayer), new(%[1]sgoyacc.Replayer)},\n", name)
		encoded, err := json.Marshal(sentences(file.Grammar))
		if err != nil {
			return err
		}
		contents[name+"/sentences.json"] = string(encoded)
	}
	contents["grammars.go"] = fmt.Sprintf("package main\n\nimport (\n%s)\n\nvar grammars = []grammar{\n%s}\n", &imports, &entries)
	for name, text := range contents {
		if err := testkit.WriteFile(module, name, text); err != nil {
			return err
		}
	}
	return nil
}

// sentences derives distinct sentences, as indexes into g.Tokens. There are
// more than the replay needs, since a parser with conflicts refuses many.
func sentences(g *testkit.Grammar) [][]int {
	const enoughTokens, mostTries = 250_000, 50_000
	index := map[string]int{}
	for i, token := range g.Tokens {
		index[token] = i
	}
	var all [][]int
	deriver, seen, sizes := testkit.NewDeriver(g, 1), map[string]bool{}, []int{4, 20, 40, 80, 160}
	for try, tokens := 0, 0; try < mostTries && tokens < enoughTokens; try++ {
		sentence := deriver.Sentence(sizes[try%len(sizes)])
		key := strings.Join(sentence, " ")
		if seen[key] {
			continue
		}
		seen[key] = true
		indexes := make([]int, len(sentence))
		for i, token := range sentence {
			indexes[i] = index[token]
		}
		all, tokens = append(all, indexes), tokens+len(sentence)
	}
	return all
}

func speedTable(results []replayResult) table {
	t := table{
		title: "Replay",
		note: "Time for each token of derived sentences, on a reused parser. The lexer and small actions are included.\n" +
			"Varied is 60,000 tokens, too many for the processor to learn. Repeated is the first 2,000 of them.",
		columns: []string{"grammar", "value", "varied: gaur", "goyacc", "speed-up", "repeated: gaur", "goyacc", "speed-up"},
	}
	products := [2]float64{1, 1}
	for _, r := range results {
		cells := []string{r.Name + ".y", fmt.Sprint(valueSizes[r.Name+".y"], " B")}
		for i, f := range []figure{r.TokenTime, r.FewTime} {
			cells = append(append(cells, f.cells("%.1f ns")...), ratio(f.Goyacc, f.Gaur))
			products[i] *= f.Goyacc / f.Gaur
		}
		t.add(cells...)
	}
	mean := func(product float64) string { return ratio(math.Pow(product, 1/float64(len(results))), 1) }
	t.add("geometric mean", "", "", "", mean(products[0]), "", "", mean(products[1]))
	return t
}

func allocationTable(results []replayResult) table {
	t := table{
		title:   "Allocations on a reused parser",
		note:    "The mean for a parse. Deep sentences are those that outgrow goyacc's first stack.",
		columns: []string{"grammar", "gaur", "goyacc", "deep sentences", "gaur, deep", "goyacc, deep"},
	}
	for _, r := range results {
		t.add(slices.Concat([]string{r.Name + ".y"}, r.Allocs.cells("%.3g"), []string{fmt.Sprint(r.Deep)}, r.DeepAllocs.cells("%.3g"))...)
	}
	return t
}

func oneShotTable(results []replayResult) table {
	t := table{
		title:   "One-shot yyParse",
		note:    "The mean for a sentence of at most eight tokens.",
		columns: []string{"grammar", "gaur", "goyacc", "speed-up", "gaur bytes", "goyacc bytes", "gaur allocations", "goyacc allocations"},
	}
	for _, r := range results {
		speedUp := []string{ratio(r.OneShotTime.Goyacc, r.OneShotTime.Gaur)}
		t.add(slices.Concat([]string{r.Name + ".y"}, r.OneShotTime.cells("%.0f ns"), speedUp,
			r.OneShotBytes.cells("%.0f"), r.OneShotCount.cells("%.3g"))...)
	}
	return t
}
