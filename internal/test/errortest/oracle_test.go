package errortest

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"text/template"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

var firstSeed = flag.Int("seed", 0, "the seed of the first random grammar")

func TestRandomGrammars(t *testing.T) {
	t.Parallel()
	o := newOracle(t)
	o.shortSearch = true
	for seed := *firstSeed; seed < *firstSeed+20; seed++ {
		shape := testkit.Shape{Precedence: seed%4 != 0, EmptyRules: true, Actions: true, MidRules: true, ErrorRules: seed%3 == 0, NoLoops: true}
		features := []string{repair, detailed, detailed + repair, repair, detailed}[seed%5]
		o.add(fmt.Sprint("random", seed), testkit.Random(seed, shape), features, job{MostEdits: 3}, 100)
	}
	for seed, n := *firstSeed, 0; n < 4; seed++ {
		if g := testkit.Random(seed, testkit.Shape{EmptyRules: true, ErrorRules: seed%2 == 0}); g.MayLoop() {
			o.add(fmt.Sprint("cyclic", seed), g, repair, job{MayLoop: true}, 40)
			n++
		}
	}
	o.run()
}

func TestCorpus(t *testing.T) {
	t.Parallel()
	files, o := testkit.Corpus(t), newOracle(t)
	for _, file := range files {
		edits := 1
		if len(file.Grammar.Tokens) < 60 {
			edits = 2
		}
		o.add(strings.TrimSuffix(file.Name, ".y"), file.Grammar, detailed+repair, job{MostEdits: edits}, 40)
	}
	o.run()
}

// A job is the inputs for a grammar, as the program in testdata/oracle reads them.
type job struct {
	Grammar   string
	Inputs    [][]int
	MostEdits int
	MayLoop   bool
}

// An oracle gathers parsers into one package, each with its own prefix.
type oracle struct {
	t       *testing.T
	module  *testkit.Module
	adapter *template.Template
	jobs    []job

	// shortSearch lowers the bound on steps. Conflicts leave some random grammars
	// without a sentence, and there each search takes all that it may.
	shortSearch bool
}

func newOracle(t *testing.T) *oracle {
	o := &oracle{t: t, module: testkit.NewModule(t), adapter: template.Must(template.New("").Parse(testdata(t, "adapter.txt")))}
	for _, name := range []string{"main.go", "run.go", "witness.go"} {
		o.module.Write(name, testdata(t, "oracle/"+name))
	}
	return o
}

// add generates a plain parser and one with some features, and derives
// inputs. Of these a quarter are whole sentences.
func (o *oracle) add(name string, g *testkit.Grammar, features string, j job, inputs int) {
	j.Grammar = name
	plain := o.generate(name+"Plain", g, "", j.MayLoop)
	o.generate(name+"Exact", g, features, j.MayLoop)
	o.module.Write(name+".go", fmt.Sprintf(`package main
		func init() { grammars[%[1]q] = &grammar{[]int{%[2]s}, &%[1]sPlainAdapter{}, &%[1]sExactAdapter{}, %[3]t} }`,
		name, strings.Join(plain.Tokens, ", "), strings.Contains(features, repair)))

	deriver, rng := testkit.NewDeriver(g, 1), testkit.NewRand(len(o.jobs))
	tokens := append(slices.Clone(g.Tokens), "no token")
	for i := range inputs {
		input := testkit.Damage(rng, deriver.Sentence(i%25), tokens, i%4)
		if i%10 == 5 {
			input = input[:len(input)/2]
		}
		var indexes []int
		for _, token := range input {
			indexes = append(indexes, slices.Index(g.Tokens, token))
		}
		j.Inputs = append(j.Inputs, indexes)
	}
	o.jobs = append(o.jobs, j)
}

// generate writes one parser, and returns its grammar, whose tokens have the
// prefix. Actions hash their values; a large grammar has only a sample of them.
func (o *oracle) generate(prefix string, g *testkit.Grammar, features string, allActions bool) *testkit.Grammar {
	const mostActions = 50
	g = g.Renamed(func(symbol string) string {
		if symbol[0] == '\'' {
			return symbol
		}
		return prefix + "_" + symbol
	})
	for i := range g.Rules {
		r := &g.Rules[i]
		r.Action = (r.Action || allActions) && i%(1+len(g.Rules)/mostActions) == 0
	}
	var adapter strings.Builder
	if err := o.adapter.Execute(&adapter, struct{ Exact, Repair bool }{features != "", strings.Contains(features, repair)}); err != nil {
		o.t.Fatal(err)
	}
	generate(o.t, o.module, prefix, g.Source(testkit.Code{
		Prologue:     "package main",
		Declarations: fmt.Sprintf("%s%%define api.prefix {%s}\n%%union { n int }", features, prefix),
		Action: func(rule, n int) string {
			arguments := fmt.Sprintf("%srcvr.char, %d", prefix, rule)
			for i := range n {
				arguments += fmt.Sprintf(", $<n>%d", i+1)
			}
			return "$<n>$ = act(" + arguments + ")"
		},
		Epilogue: strings.ReplaceAll(adapter.String(), "yy", prefix),
	}))
	if o.shortSearch {
		bound := regexp.MustCompile(`(SearchSteps +=) 1 << \d+`)
		o.module.Write(prefix+".go", bound.ReplaceAllString(o.module.Read(prefix+".go"), "$1 1 << 19"))
	}
	return g
}

// run makes a subtest of each property that the program checks.
func (o *oracle) run() {
	jobs, err := json.Marshal(o.jobs)
	if err != nil {
		o.t.Fatal(err)
	}
	program := testkit.Command(o.module.Dir, o.module.Build(".", "-gcflags=-N -l"))
	program.Stdin = bytes.NewReader(jobs)
	out, err := testkit.Output(program)
	if err != nil {
		o.t.Fatal(err)
	}
	var findings struct {
		Checked  map[string]int
		Failures map[string][]string
	}
	if err := json.Unmarshal([]byte(out), &findings); err != nil {
		o.t.Fatal(err)
	}
	for _, property := range []string{
		"valid input", "no allocation", "reported", "expected", "goes on", "cheapest", "furthest",
		"same actions", "one message", "status", "negative end", "ends",
	} {
		o.t.Run(property, func(t *testing.T) {
			if t.Logf("checked %d times", findings.Checked[property]); findings.Checked[property] < 20 {
				t.Error("that is too seldom")
			}
			for _, failure := range findings.Failures[property] {
				t.Error(failure)
			}
		})
	}
}
