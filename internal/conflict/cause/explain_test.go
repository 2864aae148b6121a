package cause_test

import (
	"context"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

var thorough = cause.Options{Thorough: true}

func explained(a *lalr.Automaton, o cause.Options) *cause.Report {
	report, _ := cause.Explain(context.Background(), sentences.New(a), o)
	return report
}

func TestCauses(t *testing.T) {
	const (
		ambiguity = cause.Ambiguity
		artefact  = cause.Artefact
	)
	for _, test := range []struct {
		name, text   string
		construction lalr.Construction
		cause        cause.Cause
		examples     string
	}{
		{"dangling else", "%token IF ELSE x\n%%\ns: IF s | IF s ELSE s | x", "", ambiguity, "IF IF x • ELSE x"},
		{"two lookaheads", "%%\ns: a 'x' 'y' | b 'x' 'z'; a: 'w'; b: 'w'", "", cause.Undecided, "'w' • 'x' 'y' / 'w' • 'x' 'z'"},
		{"merged states", "%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' y 'c' | 'b' x; x: 'e'; y: 'e'", "", artefact, "'a' 'e' • 'c' / 'b' 'e' • 'c'"},
		{"a side without a sentence", "%%\ns: l '=' r | r; l: '*' r | 'x'; r: l", lalr.SLR, artefact, "'x' • '=' 'x'"},
		{"against accepting", "%%\ns: s | 'x'", "", ambiguity, "'x' •"},
		{"against %nonassoc", "%nonassoc '<'\n%%\ns: a '<' | b '<' | 'x' '<'; a: 'x' %prec '<'; b: 'x'", "", ambiguity, "'x' • '<'"},
		{"a second start symbol", "%start s e\n%%\ns: 'x'; e: e e | 'y'", "", ambiguity, "'y' 'y' • 'y'"},
		{"a longer way without error", "%%\ns: error e | 'a' 'b' 'c' e; e: e e | 'y'", "", ambiguity, "'a' 'b' 'c' 'y' 'y' • 'y'"},
		{"a way that precedence leaves open", "%left 'a' 'b'\n%%\ns: 'a' 'b' e | p 'b' | 'c' 'c' 'c' e; p: 'a'; e: e e | 'y'", "", ambiguity, "'c' 'c' 'c' 'y' 'y' • 'y'"},
		{"a phrase that precedence leaves whole", "%left 'y' 'w'\n%left '+'\n%%\ns: a '+' | b '+' | 'y' '+' 'z'; a: e; b: e; e: 'y' | 'z' 'z'", "", ambiguity, "'z' 'z' • '+'"},
	} {
		t.Run(test.name, func(t *testing.T) {
			a := build(t, test.text, test.construction)
			r := explained(a, thorough)
			checkReport(t, a, r, &tally{})
			if len(r.Groups) != 1 {
				t.Fatalf("%d groups, want 1", len(r.Groups))
			}
			lead := r.Groups[0].Conflicts[r.Groups[0].Lead]
			var examples []string
			for _, e := range lead.Examples {
				examples = append(examples, spell(a.Grammar, e))
			}
			if got := strings.Join(examples, " / "); lead.Cause != test.cause || got != test.examples {
				t.Errorf("got cause %d and %s, want %d and %s", lead.Cause, got, test.cause, test.examples)
			}
		})
	}
}

func TestCorpus(t *testing.T) {
	// Bison 3.8.2 proved 1, 5, 46 and 24 of these in 40 s each.
	least := map[string]tally{
		"lua.y":    {proved: 3, reached: 3},
		"php5.y":   {proved: 5, reached: 5},
		"anko.y":   {proved: 264, reached: 403},
		"promql.y": {proved: 436, reached: 394},
	}
	for _, file := range testkit.Corpus(t) {
		want, ok := least[file.Name]
		if !ok {
			continue
		}
		t.Run(file.Name, func(t *testing.T) {
			t.Parallel()
			a := build(t, file.Text, "")
			var got tally
			checkReport(t, a, explained(a, thorough), &got)
			if got.proved < want.proved || got.reached < want.reached || got.withError > 0 {
				t.Errorf("got %+v, want at least %+v and no error token", got, want)
			}

			quick := explained(a, cause.Options{})
			for _, g := range quick.Groups {
				if err := checkConflict(a, g.Conflicts[g.Lead]); err != nil {
					t.Errorf("quick search: %v", err)
				}
			}
			if !reflect.DeepEqual(quick, explained(a, cause.Options{})) {
				t.Error("two runs differ")
			}
		})
	}
}

func withoutPrecedence(text string) string {
	return regexp.MustCompile(`(?m)^%(left|right|nonassoc)`).ReplaceAllString(text, "%token")
}

func TestOperatorsMakeFewGroups(t *testing.T) {
	for _, file := range testkit.Corpus(t) {
		if file.Name != "php7.y" {
			continue
		}
		a := build(t, withoutPrecedence(file.Text), "")
		r := explained(a, cause.Options{})
		if len(a.Conflicts) < 1000 || len(r.Groups) > 10 {
			t.Errorf("%d conflicts make %d groups", len(a.Conflicts), len(r.Groups))
		}
		for _, g := range r.Groups {
			if lead := g.Conflicts[g.Lead]; lead.Cause != cause.Ambiguity || checkConflict(a, lead) != nil {
				t.Errorf("no proof for %s", a.Grammar.RuleString(lead.Rule))
			}
		}
	}
}

func TestRandomGrammars(t *testing.T) {
	var got tally
	for seed := range 300 {
		text := testkit.Random(seed, testkit.Shape{
			MaxNonterminals: 4, Precedence: seed%2 == 0, EmptyRules: seed%3 > 0, MidRules: seed%7 == 0, ErrorRules: seed%4 == 0,
		}).String()
		if seed%6 == 0 && strings.Contains(text, "\nn1:") {
			text = strings.Replace(text, "%start n0", "%start n0 n1", 1)
		}
		construction := []lalr.Construction{lalr.LALR, lalr.IELR, lalr.Canonical, lalr.SLR, lalr.LR0}[seed%5]
		a, canonical := build(t, text, construction), build(t, text, lalr.Canonical)
		r := cause.ExplainBriefly(a)
		checkReport(t, a, r, &got)
		for _, g := range r.Groups {
			for _, c := range g.Conflicts {
				// An IELR state is only some of the canonical ones with its kernel.
				if construction != lalr.IELR && (c.Cause == cause.Artefact) == needsBoth(canonical, a, c.Conflict) {
					t.Errorf("state %d has cause %d, but canonical LR(1) disagrees", c.State, c.Cause)
				}
			}
		}
		if t.Failed() {
			t.Fatalf("seed %d, %s:\n%s", seed, construction, text)
		}
	}
	t.Logf("%+v", got)
	if got.proved < got.all/2 || got.artefacts == 0 {
		t.Errorf("too little was tested: %+v", got)
	}
}

// TestInputs compares lengths with a plain fixed point, and runs the parser.
func TestInputs(t *testing.T) {
	for seed := range 200 {
		text := testkit.Random(seed, testkit.Shape{EmptyRules: true}).String()
		a := build(t, text, "")
		g := a.Grammar
		lengths := slices.Repeat([]int{1000}, len(g.Symbols))
		copy(lengths, slices.Repeat([]int{1}, g.NumTokens))
		distances := append([]int{0}, slices.Repeat([]int{1000}, len(a.States)-1)...)
		for range len(a.States) + len(g.Symbols) {
			for _, rule := range g.Rules {
				sum := 0
				for _, symbol := range rule.RHS {
					sum += lengths[symbol]
				}
				lengths[rule.LHS] = min(lengths[rule.LHS], sum)
			}
			for from, state := range a.States {
				for _, next := range state.Transitions {
					distances[next.To] = min(distances[next.To], distances[from]+lengths[next.Symbol])
				}
			}
		}
		for state, input := range explained(a, cause.Options{Only: func(lalr.Conflict) bool { return false }}).Inputs {
			reached := len(a.Conflicts) > 0 // then the parser may go another way
			for next := range spec.SymbolID(g.NumTokens) {
				reached = reached || visits(a, g.Rules[0].RHS[0], append(slices.Clone(input.Tokens), next), lalr.StateID(state), len(input.Tokens))
			}
			if !input.Elided && (len(input.Tokens) != distances[state] || !reached) {
				t.Fatalf("state %d has the input %v, want one of %d tokens that reaches it\n%s", state, input, distances[state], text)
			}
		}
	}
}

func TestExtremeGrammars(t *testing.T) {
	ladder := func(n int, rule, last string) string {
		var b strings.Builder
		for i := range n {
			fmt.Fprintf(&b, rule+";\n", i, i+1)
		}
		fmt.Fprintf(&b, "a%d: %s;\n", n, last)
		return b.String()
	}
	for _, test := range []struct {
		name, rules string
		cause       cause.Cause
		examples    int
	}{
		{"long rule", "s: s s | " + strings.Repeat("'x' ", 10_000), cause.Undecided, 2},
		{"long rules that compete", "s: a | b; a:" + strings.Repeat(" 'x'", 10_000) + "; b:" + strings.Repeat(" 'x'", 10_000), cause.Ambiguity, 1},
		{"long chain", "s: s '+' s | a0;" + ladder(50_000, "a%d: a%d", "'x'"), cause.Ambiguity, 1},
		{"exponential sentence", "s: s s | a0;" + ladder(100, "a%d: a%[2]d a%[2]d", "'x'"), cause.Undecided, 0},
		{"exponential empty tree", "s: s '+' s | a0 'x';" + ladder(100, "a%d: a%[2]d a%[2]d", ""), cause.Ambiguity, 1},
	} {
		t.Run(test.name, func(t *testing.T) {
			r := explained(build(t, "%%\n"+test.rules, ""), cause.Options{})
			if lead := r.Groups[0].Conflicts[r.Groups[0].Lead]; lead.Cause != test.cause || len(lead.Examples) != test.examples {
				t.Errorf("got cause %d with %d examples, want %d with %d", lead.Cause, len(lead.Examples), test.cause, test.examples)
			}
			if slices.ContainsFunc(r.Inputs, func(in cause.Input) bool { return len(in.Tokens) > 32 }) {
				t.Error("a long input is not elided")
			}
		})
	}
}

func BenchmarkExplain(b *testing.B) {
	for _, file := range testkit.Corpus(b) {
		run := func(name, text string, options cause.Options) {
			b.Run(name, func(b *testing.B) {
				a := build(b, text, "")
				b.ReportAllocs()
				for b.Loop() {
					explained(a, options)
				}
			})
		}
		switch file.Name {
		case "postgres.y":
			run("quick/"+file.Name, file.Text, cause.Options{})
			run("quick/postgres.y-without-precedence", withoutPrecedence(file.Text), cause.Options{})
		case "lua.y", "php5.y", "anko.y", "promql.y":
			run("quick/"+file.Name, file.Text, cause.Options{})
			run("thorough/"+file.Name, file.Text, thorough)
		}
	}
}
