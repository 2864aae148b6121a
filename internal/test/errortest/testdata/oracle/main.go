// This program is compiled with generated parsers, as Go 1.11. It holds them to
// the plain parsers of their grammars, and prints its findings as JSON.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"runtime"
	"sort"
)

const repaired = 2

// A grammar is the parsers generated from one.
type grammar struct {
	codes        []int
	plain, exact parser
	repairs      bool // exact does
}

var grammars = map[string]*grammar{}

// A job is the inputs for a grammar.
type job struct {
	Grammar   string
	Inputs    [][]int // indexes into its codes, or -1 for a code that is no token's
	MostEdits int     // of the repairs that brute force tries
	MayLoop   bool
}

// findings holds, by property, how often it was checked and how it failed.
type findings struct {
	Checked  map[string]int
	Failures map[string][]string
}

// A trial is the checking of one input.
type trial struct {
	*findings
	*grammar
	job   *job
	input []token
}

func (t *trial) check(property string, ok bool, format string, args ...interface{}) bool {
	t.Checked[property]++
	if !ok && len(t.Failures[property]) < 5 {
		failure := fmt.Sprintf("%s on %v: ", t.job.Grammar, t.input) + fmt.Sprintf(format, args...)
		t.Failures[property] = append(t.Failures[property], failure)
	}
	return ok
}

func main() {
	runtime.GOMAXPROCS(1) // counting allocations stops the world, which is then quick
	var jobs []job
	if err := json.NewDecoder(os.Stdin).Decode(&jobs); err != nil {
		log.Fatal(err)
	}
	f := &findings{map[string]int{}, map[string][]string{}}
	for i := range jobs {
		for _, indexes := range jobs[i].Inputs {
			t := &trial{findings: f, grammar: grammars[jobs[i].Grammar], job: &jobs[i]}
			for at, index := range indexes {
				t.input = append(t.input, token{'~', at + 1})
				if index >= 0 {
					t.input[at].code = t.codes[index]
				}
			}
			t.run()
		}
	}
	if err := json.NewEncoder(os.Stdout).Encode(f); err != nil {
		log.Fatal(err)
	}
}

func (t *trial) run() {
	r := (&run{input: t.input}).on(t.exact)
	// A cycle that needs no lookahead is the grammar's own, in any parser.
	t.check("ends", !r.looped || t.job.MayLoop && !r.loopedOnToken, "it loops")
	switch {
	case t.job.MayLoop:
	case (&run{input: t.input}).on(t.plain).clean():
		t.checkValid()
	case !t.check("reported", len(r.reports) > 0, "no error is reported"):
	case t.repairs:
		t.checkRepairs(r)
		negative := (&run{input: t.input, end: -1}).on(t.exact)
		t.check("negative end", negative.status == r.status && fmt.Sprint(negative.reports) == fmt.Sprint(r.reports),
			"got %+v, but with 0 for the end %+v", negative, r)
	default:
		t.checkReport(r.reports[0], t.input, r.reports[0].at)
	}
}

func (t *trial) checkValid() {
	for _, end := range []int{0, -1} {
		got, want := (&run{input: t.input, end: end}).on(t.exact), (&run{input: t.input, end: end}).on(t.plain)
		t.check("valid input", got.clean() == want.clean() && (!want.clean() || got.events == want.events), "got %+v, want %+v", got, want)
	}
	// The least of a few, since a collection empties the pool of stacks.
	least, r := ^uint64(0), &run{}
	for try := 0; try < 5 && least > 0; try++ {
		var before, after runtime.MemStats
		*r = run{input: t.input}
		runtime.ReadMemStats(&before)
		r.on(t.exact)
		runtime.ReadMemStats(&after)
		if n := after.Mallocs - before.Mallocs; n < least {
			least = n
		}
	}
	t.check("no allocation", least == 0, "%d allocations", least)
}

// checkReport checks an error that should be the first in an input.
func (t *trial) checkReport(e report, input []token, at int) bool {
	first := t.firstError(input)
	if !t.check("reported", at == first && e.code == join(input, []token{{}})[at].code, "got %+v at %d of %v, want an error at %d", e, at, input, first) {
		return false
	}
	got, want := append([]int(nil), e.expected...), t.expected(input[:at])
	sort.Ints(got)
	sort.Ints(want)
	return t.check("expected", fmt.Sprint(got) == fmt.Sprint(want), "at %d of %v got %v, want %v", at, input, got, want)
}

// checkRepairs applies the repairs one by one. Each must be of the first error
// that is left, and the plain parser must do the same with the result.
func (t *trial) checkRepairs(r *run) {
	for i := 1; i < len(r.reports); i++ {
		t.check("one message", r.reports[i-1].at < r.reports[i].at, "got %+v", r.reports)
	}
	t.check("status", r.status == 1 || r.status == repaired, "got %d", r.status)
	input := t.input
	for _, e := range r.reports {
		at := len(input) - (len(t.input) - e.at)
		if !t.checkReport(e, input, at) {
			return
		}
		done, rest, edits := applied(e.steps, input[:at], input[at:])
		t.checkCheapest(input[:at], input[at:], edits)
		if edits == 0 {
			return
		}
		left, goesOn := t.progress(done, rest)
		if !t.check("goes on", goesOn, "not after %+v", e) {
			return
		}
		if edits <= t.job.MostEdits {
			best, _ := t.bestRepair(input[:at], input[at:], edits)
			t.check("furthest", left == best, "%+v leaves %d tokens, and another repair %d", e, left, best)
		}
		input = join(done, rest)
	}
	want := (&run{input: input}).on(t.plain)
	t.check("status", r.status == repaired, "got %d", r.status)
	t.check("same actions", want.clean() && r.values == want.values, "got %+v, want %+v", r, want)
}

// checkCheapest looks for a repair with fewer edits, or for any if edits is 0.
func (t *trial) checkCheapest(done, rest []token, edits int) {
	for fewer := 1; fewer != edits && fewer <= t.job.MostEdits; fewer++ {
		_, found := t.bestRepair(done, rest, fewer)
		t.check("cheapest", !found, "%d edits will do after %v, and the repair has %d", fewer, done, edits)
	}
}

// applied carries out the steps of a repair, and counts the edits among them.
func applied(steps []step, done, rest []token) (_, _ []token, edits int) {
	for _, s := range steps {
		if s.kind != "insert" && s.code != rest[0].code {
			log.Fatalf("the steps %v name a token that is not next in %v", steps, rest)
		}
		switch s.kind {
		case "insert":
			done, edits = join(done, []token{{s.code, -s.code}}), edits+1
		case "delete":
			rest, edits = rest[1:], edits+1
		case "keep":
			done, rest = join(done, rest[:1]), rest[1:]
		}
	}
	return done, rest, edits
}
