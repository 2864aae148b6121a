package lalr_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// repeat joins n copies of a format, in which %[1]d counts from 0 and %[2]d from 1.
func repeat(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format+"%.0[3]s", i, i+1, "")
	}
	return b.String()
}

func TestCorpusCounts(t *testing.T) {
	// The first four are goyacc's, and the others Bison's less its state after $end.
	// Bison takes too long over canonical php7.y and sql.y, so those two counts only
	// guard against change. 0 stands for an automaton that is past the limit.
	type counts struct{ rules, states, shiftReduce, reduceReduce, ielr, canonical int }
	want := map[string]counts{
		"jq.y":       {158, 282, 0, 0, 282, 3136},
		"lua.y":      {97, 193, 3, 0, 193, 2310},
		"anko.y":     {186, 462, 194, 211, 463, 6064},
		"promql.y":   {310, 493, 96, 345, 493, 1264},
		"shell.y":    {101, 168, 0, 0, 168, 1642},
		"protobuf.y": {638, 880, 0, 0, 880, 2432},
		"php5.y":     {521, 1023, 5, 0, 1023, 13955},
		"php7.y":     {495, 939, 0, 0, 939, 15091},
		"sql.y":      {787, 1292, 0, 0, 1292, 118332},
		"mysql.y":    {2798, 4805, 0, 0, 4805, 0},
		"postgres.y": {3405, 6429, 0, 0, 6430, 0},
	}
	for _, file := range testkit.Corpus(t) {
		g := parse(t, file.Text)
		a := build(t, g, lalr.LALR)
		got := counts{rules: len(g.Rules), states: len(a.States), ielr: len(build(t, g, lalr.IELR).States)}
		got.shiftReduce, got.reduceReduce = a.CountConflicts()
		if canonical, err := lalr.Build(g, lalr.Canonical); err == nil {
			got.canonical = len(canonical.States)
		}
		if got != want[file.Name] {
			t.Errorf("%s: got %+v, want %+v", file.Name, got, want[file.Name])
		}
	}
}

func TestChoiceOfConstruction(t *testing.T) {
	for _, test := range []struct {
		directive   string
		asked, want lalr.Construction
	}{
		{"", "", lalr.LALR},
		{"%define lr.type ielr", "", lalr.IELR},
		{"%define lr.type canonical-lr", "", lalr.Canonical},
		{"%define lr.type ielr", lalr.SLR, lalr.SLR},
	} {
		if got := build(t, parse(t, test.directive+"\n%%\ns: ;"), test.asked).Construction; got != test.want {
			t.Errorf("%+v: got %s", test, got)
		}
	}
	if _, err := lalr.Build(parse(t, "%%\ns: ;"), "glr"); err == nil {
		t.Error("no error for an unknown construction")
	}
}

func TestSeveralStartSymbols(t *testing.T) {
	g := parse(t, `%token id
%start list sum term
%%
list: sum ';' | list sum ';' ;
sum: term | sum '+' term ;
term: id | '(' sum ')' ;`)
	for _, construction := range constructions {
		a := build(t, g, construction)
		for sentence, want := range map[string][3]bool{
			"id":             {false, true, true},
			"( id + id )":    {false, true, true},
			"id + id":        {false, true, false},
			"id ; id + id ;": {true, false, false},
			"id ; id":        {},
		} {
			if got := [3]bool{accepts(t, a, 0, sentence), accepts(t, a, 1, sentence), accepts(t, a, 2, sentence)}; got != want {
				t.Errorf("%s accepts %q from each start: %v, want %v", construction, sentence, got, want)
			}
		}
	}
}

func TestAssociativity(t *testing.T) {
	for directive, want := range map[string]struct {
		choice    lalr.ActionKind
		conflicts int
	}{
		"%left":       {lalr.Reduce, 0},
		"%right":      {lalr.Shift, 0},
		"%nonassoc":   {lalr.Fail, 0},
		"%precedence": {lalr.Shift, 1},
		"%token":      {lalr.Shift, 1},
	} {
		g := parse(t, directive+" op\n%%\ne: e op e | 'x' ;")
		a := build(t, g, lalr.LALR)
		last := &a.States[len(a.States)-1]
		if got := last.Action(symbolsByName(g)["op"]).Kind; got != want.choice || len(a.Conflicts) != want.conflicts || len(last.Resolutions) != 1-want.conflicts {
			t.Errorf("%s: action %d, conflicts %v, resolutions %v", directive, got, a.Conflicts, last.Resolutions)
		}
	}
}

func TestManyPrecedenceLevels(t *testing.T) {
	const levels = 140
	g := parse(t, "%token x\n"+repeat(levels, "%%left op%[1]d\n")+"%%\ne: x"+repeat(levels, " | e op%[1]d e"))
	for _, construction := range constructions {
		a := build(t, g, construction)
		for i := range levels {
			for j := i % 7; j < levels; j += 7 {
				steps := run(t, a, 0, strings.Fields(fmt.Sprintf("x op%d x op%d x", i, j)))
				if leftFirst := steps[5] != "shift"; leftFirst != (i >= j) {
					t.Fatalf("%s, op%d then op%d: %v", construction, i, j, steps)
				}
			}
		}
	}
}

func TestLargeGrammars(t *testing.T) {
	for _, test := range []struct {
		name, rules, sentence string
		states                int
	}{
		{"long rule", "s:" + strings.Repeat(" x", 10_000), strings.Repeat("x ", 10_000), 10_002},
		{"chain", repeat(20_000, "n%[1]d: n%[2]d ;\n") + "n20000: x ;", "x", 20_003},
		{"nested", repeat(5000, "n%[1]d: x n%[2]d ;\n") + "n5000: x ;", strings.Repeat("x ", 5001), 10_003},
		{"many reductions", "s: n0" + repeat(2000, " | n%[2]d") + " ;\n" + repeat(2001, "n%[1]d: x ;\n"), "x", 2004},
	} {
		g := parse(t, "%token x\n%%\n"+test.rules)
		for _, construction := range constructions {
			a := build(t, g, construction)
			if len(a.States) != test.states || !accepts(t, a, 0, test.sentence) || accepts(t, a, 0, test.sentence+" x") {
				t.Errorf("%s, %s: %d states, want %d; or it parses wrongly", test.name, construction, len(a.States), test.states)
			}
		}
	}
}

func TestCycleLeavesARuleNeverReduced(t *testing.T) {
	g := parse(t, "%%\ns: s | 'x' ;")
	for _, construction := range []lalr.Construction{lalr.SLR, lalr.LALR, lalr.IELR, lalr.Canonical} {
		if a := build(t, g, construction); !slices.Equal(a.NeverReduced, []spec.RuleID{1}) || a.Conflicts[0].Rival.Kind != lalr.Accept {
			t.Errorf("%s: never reduced %v, conflicts %v", construction, a.NeverReduced, a.Conflicts)
		}
	}
}

func TestLimits(t *testing.T) {
	for _, test := range []struct {
		construction lalr.Construction
		text, want   string
	}{
		{ // each state remembers which of the last 31 tokens were a
			lalr.LALR,
			"%token a b\n%%\ns: a s | b s | a n0 ;\n" + repeat(30, "n%[1]d: a n%[2]d | b n%[2]d ;\n") + "n30: a ;",
			"states; simplify or split the grammar",
		},
		{ // each closure holds the rest of the chain
			lalr.SLR,
			"%token a\n%%\n" + repeat(4000, "n%[1]d: a n%[2]d | n%[2]d ;\n") + "n4000: a ;",
			"items; simplify or split the grammar",
		},
		{ // any subset of the tokens t can be the lookahead
			lalr.Canonical,
			"%token a b" + repeat(30, " t%[1]d") + "\n%%\n" + repeat(30, "n%[1]d: a n%[2]d | b n%[2]d o%[1]d ;\no%[1]d: | t%[1]d ;\n") + "n30: a ;",
			"states; use ielr",
		},
	} {
		_, err := lalr.Build(parse(t, test.text), test.construction)
		var d spec.Diagnostic
		if !errors.As(err, &d) || d.Pos.Line != 3 || !strings.Contains(d.Message, test.want) {
			t.Errorf("%s: got %v, want %q on line 3", test.construction, err, test.want)
		}
	}
}

func BenchmarkBuild(b *testing.B) {
	for _, file := range testkit.Corpus(b) {
		g := parse(b, file.Text)
		for _, construction := range []lalr.Construction{lalr.LALR, lalr.IELR, lalr.Canonical} {
			b.Run(file.Name+"/"+string(construction), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if _, err := lalr.Build(g, construction); err != nil {
						b.Skip(err)
					}
				}
			})
		}
	}
}
