package difftest

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

//go:embed testdata/driver.go
var driver string

// A side is one of the two generators, with the module that it writes into.
type side struct {
	generator string
	*testkit.Module
}

// A comparison gathers subjects so as to compile all their parsers at once.
type comparison struct {
	t            *testing.T
	goyacc, gaur side
	subjects     []*subject
}

func newComparison(t *testing.T) *comparison {
	return &comparison{
		t:      t,
		goyacc: side{testkit.Goyacc(t), testkit.NewModule(t)},
		gaur:   side{testkit.Gaur(t), testkit.NewModule(t)},
	}
}

// generate returns the lines of the generator's report and then of its two streams.
func (sd side) generate(t *testing.T, s *subject, directive string) []string {
	t.Helper()
	sd.Write("grammar.y", directive+s.source)
	var stdout, stderr bytes.Buffer
	cmd := testkit.Command(sd.Dir, sd.generator, "-p", s.prefix, "-o", "parser.txt", "grammar.y")
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	if err := cmd.Run(); err != nil {
		t.Fatalf("%s: %s: %v\n%s%s%s", s.name, sd.generator, err, &stdout, &stderr, s.listing())
	}
	streams := "standard output:\n" + stdout.String() + "standard error:\n" + stderr.String()
	return append(reportLines(sd.Read("y.output")), strings.Split(streams, "\n")...)
}

// directive returns the one that chooses gaur's back end for a subject. Small grammars take the two in
// turn. Large ones get the default, in which the parser goes back and forth between code and tables.
func (c *comparison) directive(s *subject) string {
	chosen := *backend
	if chosen == "" && len(s.grammar.Rules) > 90 {
		return ""
	} else if chosen == "" {
		chosen = []string{"code", "tables"}[len(c.subjects)%2]
	}
	return "%define parse.backend " + chosen + " " // on the first line, so that the others keep their numbers
}

// add generates both parsers for s. If the generators agree in all that they
// print, it keeps the parsers for run; if not, it returns the difference.
func (c *comparison) add(s *subject) string {
	c.t.Helper()
	if diff := difference(c.goyacc.generate(c.t, s, ""), c.gaur.generate(c.t, s, c.directive(s))); diff != "" {
		return diff
	}
	c.goyacc.Write(s.prefix+"parser.go", zeroEmptyRules(c.goyacc.Read("parser.txt"), s.prefix))
	c.gaur.Write(s.prefix+"parser.go", c.gaur.Read("parser.txt"))
	c.subjects = append(c.subjects, s)
	return ""
}

// traces builds the side's parsers and returns what happened in each parse.
func (sd side) traces(t *testing.T, inputs []input) []string {
	t.Helper()
	encoded, err := json.Marshal(inputs)
	if err != nil {
		t.Fatal(err)
	}
	sd.Write("inputs.json", string(encoded))
	sd.Write("driver.go", driver)
	program := sd.Build(".", "-gcflags=-N -l -dwarf=false") // compiling is most of the test's time
	traces := strings.Split(sd.Run(program, "inputs.json"), "\f")
	if len(traces) != len(inputs)+1 {
		t.Fatalf("%s: %d traces of %d inputs", sd.generator, len(traces)-1, len(inputs))
	}
	return traces[:len(inputs)]
}

// run compares the two parsers of every subject on every input.
func (c *comparison) run() {
	c.t.Helper()
	var inputs []input
	for _, s := range c.subjects {
		inputs = append(inputs, s.inputs...)
	}
	want, got := c.goyacc.traces(c.t, inputs), c.gaur.traces(c.t, inputs)
	c.checkVariety(want)
	for _, s := range c.subjects {
		n := len(s.inputs)
		c.compareTraces(s, want[:n], got[:n])
		want, got = want[n:], got[n:]
	}
}

// compareTraces reports the shortest input on which the parsers differ.
func (c *comparison) compareTraces(s *subject, want, got []string) {
	c.t.Helper()
	var differing []int
	for i := range want {
		if want[i] != got[i] {
			differing = append(differing, i)
		}
	}
	if len(differing) == 0 {
		return
	}
	i := slices.MinFunc(differing, func(i, j int) int { return len(want[i]) - len(want[j]) })
	c.t.Errorf("%s: the parsers differ on %d of %d inputs, such as %s\n%s%s", s.name, len(differing), len(want),
		s.describe(s.inputs[i]), difference(strings.Split(want[i], "\n"), strings.Split(got[i], "\n")), s.listing())
}

// checkVariety guards against inputs so poor that agreeing on them proves little.
func (c *comparison) checkVariety(traces []string) {
	c.t.Helper()
	var clean, recovered, failed int
	for _, trace := range traces {
		switch accepted := strings.Contains(trace, "result 0\n"); {
		case !accepted:
			failed++
		case strings.Contains(trace, "error syntax error"):
			recovered++
		default:
			clean++
		}
	}
	c.t.Logf("%d grammars; %d parses were clean, %d recovered and %d failed", len(c.subjects), clean, recovered, failed)
	if len(traces) > 500 && (clean < len(traces)/10 || failed < len(traces)/10 || recovered == 0) {
		c.t.Error("the inputs are too much alike")
	}
}
