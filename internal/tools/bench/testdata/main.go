// This program is compiled beside generated parsers, as Go 1.11. It replays
// sentences through them and prints the measurements as JSON.
package main

import (
	"encoding/json"
	"io/ioutil"
	"log"
	"os"
	"runtime"
	"time"
)

const (
	enoughTokens = 60000 // too many for a branch predictor to learn
	fewTokens    = 2000  // about what a project's own benchmark parses again and again
	shortTokens  = 8
)

type replayer interface {
	Reused(codes []int) bool
	OneShot(codes []int) bool
	Checksum() int
}

type grammar struct {
	name         string
	codes        []int
	gaur, goyacc replayer
}

// A workload holds sentences that both parsers accept.
type workload struct {
	all               [][]int
	few               [][]int // the first of them
	short             [][]int
	deep              [][]int // these outgrow goyacc's first stack
	tokens, fewTokens int
}

// A figure is a measurement of the two parsers.
type figure struct{ Gaur, Goyacc float64 }

type result struct {
	Name                            string
	Deep                            int
	TokenTime, FewTime, OneShotTime figure
	Allocs, DeepAllocs              figure
	OneShotBytes, OneShotCount      figure
}

func main() {
	var results []result
	for _, g := range grammars {
		w := g.load()
		r := result{Name: g.name, Deep: len(w.deep)}
		r.TokenTime = race(g.gaur.Reused, g.goyacc.Reused, w.all, w.tokens)
		r.FewTime = race(g.gaur.Reused, g.goyacc.Reused, w.few, w.fewTokens)
		r.OneShotTime = race(g.gaur.OneShot, g.goyacc.OneShot, w.short, len(w.short))
		r.Allocs, _ = allocations(g.gaur.Reused, g.goyacc.Reused, w.all)
		r.DeepAllocs, _ = allocations(g.gaur.Reused, g.goyacc.Reused, w.deep)
		r.OneShotCount, r.OneShotBytes = allocations(g.gaur.OneShot, g.goyacc.OneShot, w.short)
		results = append(results, r)
	}
	if err := json.NewEncoder(os.Stdout).Encode(results); err != nil {
		log.Fatal(err)
	}
}

func (g grammar) load() workload {
	var sentences [][]int
	text, err := ioutil.ReadFile(g.name + "/sentences.json")
	if err == nil {
		err = json.Unmarshal(text, &sentences)
	}
	if err != nil {
		log.Fatal(err)
	}
	defer oneProcessor()()
	var w workload
	for _, s := range sentences {
		for i, token := range s {
			s[i] = g.codes[token]
		}
		accepted := g.goyacc.Reused(s)
		if g.gaur.Reused(s) != accepted || accepted && g.gaur.Checksum() != g.goyacc.Checksum() {
			log.Fatalf("%s: the parsers disagree on %v", g.name, s)
		}
		if !accepted || w.tokens >= enoughTokens {
			continue
		}
		w.all, w.tokens = append(w.all, s), w.tokens+len(s)
		if w.fewTokens < fewTokens {
			w.few, w.fewTokens = w.all, w.tokens
		}
		if count, _ := allocated(g.goyacc.Reused, [][]int{s}); count > 0 {
			w.deep = append(w.deep, s)
		} else if len(s) <= shortTokens {
			w.short = append(w.short, s)
		}
	}
	return w
}

type parseFunc func(codes []int) bool

func parseAll(parse parseFunc, sentences [][]int) {
	for _, s := range sentences {
		parse(s)
	}
}

// race returns the nanoseconds for each unit, from the fastest of many turns.
// A turn lasts long enough to pay for its share of garbage collection.
func race(gaur, goyacc parseFunc, sentences [][]int, units int) figure {
	const turns, turnLength = 15, 20 * time.Millisecond
	var best [2]float64
	for turn := 0; turn < turns; turn++ {
		for i, parse := range []parseFunc{gaur, goyacc} {
			runtime.GC()
			passes, start := 0, time.Now()
			for ; passes == 0 || time.Since(start) < turnLength; passes++ {
				parseAll(parse, sentences)
			}
			each := float64(time.Since(start)) / float64(passes*units)
			if turn == 0 || each < best[i] {
				best[i] = each
			}
		}
	}
	return figure{best[0], best[1]}
}

// allocations returns the means for a parse, once each parser has seen them all.
func allocations(gaur, goyacc parseFunc, sentences [][]int) (count, bytes figure) {
	defer oneProcessor()()
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1)) // as testing.AllocsPerRun does
	parseAll(gaur, sentences)
	count.Gaur, bytes.Gaur = allocated(gaur, sentences)
	parseAll(goyacc, sentences)
	count.Goyacc, bytes.Goyacc = allocated(goyacc, sentences)
	return count, bytes
}

// oneProcessor steadies counts of allocations, as testing.AllocsPerRun does:
// the runtime allocates for its threads, and a sync.Pool for each processor.
func oneProcessor() (restore func()) {
	old := runtime.GOMAXPROCS(1)
	return func() { runtime.GOMAXPROCS(old) }
}

func allocated(parse parseFunc, sentences [][]int) (count, bytes float64) {
	if len(sentences) == 0 {
		return 0, 0
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	parseAll(parse, sentences)
	runtime.ReadMemStats(&after)
	n := float64(len(sentences))
	return float64(after.Mallocs-before.Mallocs) / n, float64(after.TotalAlloc-before.TotalAlloc) / n
}
