package difftest

import (
	"flag"
	"fmt"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

var (
	firstSeed  = flag.Int("first", 0, "the seed of the first random grammar")
	seeds      = flag.Int("seeds", 150, "how many random grammars to try")
	backend    = flag.String("backend", "", "give every grammar this parse.backend")
	allActions = flag.Bool("all-actions", false, "compile every action of the largest grammars, not one in five")
)

var styles = []style{
	{},
	{internals: true},
	{control: true},
	{internals: true, control: true},
	{untagged: true},
	{brief: true},
	{untagged: true, internals: true, control: true},
}

func randomSubject(seed int, st style) *subject {
	shape := testkit.Shape{
		Precedence: seed%2 == 0,
		ErrorRules: seed%3 != 0,
		EmptyRules: seed%5 != 0,
		MidRules:   seed%4 < 2,
		Actions:    true,
		NoLoops:    true,
	}
	// Few tokens make for conflicts, and many for parsers that get far.
	if seed%11 < 5 {
		shape.MaxTokens, shape.MaxNonterminals = 16, 9
	}
	return newSubject(fmt.Sprint("seed", seed), testkit.Random(seed, shape), seed, st, 40)
}

func TestRandomGrammars(t *testing.T) {
	const batch = 75 // grammars in one compilation
	end := *firstSeed + *seeds
	for from := *firstSeed; from < end; from += batch {
		t.Run(fmt.Sprint("from", from), func(t *testing.T) {
			t.Parallel()
			c, excused := newComparison(t), 0
			for seed := from; seed < min(from+batch, end); seed++ {
				s := randomSubject(seed, styles[seed%len(styles)])
				switch diff := c.add(s); {
				case diff == "":
				case excused < batch/15 && mayLoseLookaheads(t, s.grammar):
					excused++
					t.Logf("%s: left out, as goyacc may lose lookaheads in it", s.name)
				default:
					t.Errorf("%s: the generators differ\n%s%s", s.name, diff, s.listing())
				}
			}
			c.run()
		})
	}
}

func TestSampleGrammars(t *testing.T) {
	t.Parallel()
	c := newComparison(t)
	for _, file := range testkit.Samples(t) {
		for i, st := range styles {
			c.mustAdd(newSubject(fmt.Sprintf("style%d%s", i, file.Name), file.Grammar, i, st, 200))
		}
	}
	c.run()
}

func TestCorpus(t *testing.T) {
	t.Parallel()
	corpus, c := testkit.Corpus(t), newComparison(t)
	for i, file := range corpus {
		rules := len(file.Grammar.Rules)
		if rules > 1000 && !*allActions {
			keepFewActions(file.Grammar)
		}
		c.mustAdd(newSubject(file.Name, file.Grammar, i, style{brief: rules > 400}, max(rules, 300)))
	}
	c.run()
}

func keepFewActions(g *testkit.Grammar) {
	for i := range g.Rules {
		g.Rules[i].Action = g.Rules[i].Action && i%5 == 0
	}
}

func (c *comparison) mustAdd(s *subject) {
	c.t.Helper()
	if diff := c.add(s); diff != "" {
		c.t.Errorf("%s: the generators differ\n%s", s.name, diff)
	}
}
