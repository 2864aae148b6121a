package sentences_test

import (
	"slices"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func TestSentencesMakeTheirChoice(t *testing.T) {
	checked := 0
	for seed := range 150 {
		text := testkit.Random(seed, testkit.Shape{MaxNonterminals: 3, EmptyRules: true, MidRules: true, NoLoops: true}).String()
		a := fixture.Build(t, fixture.Grammar(t, text), lalr.LALR)
		l := sentences.New(a)
		for _, c := range a.Conflicts[:min(len(a.Conflicts), 3)] {
			for _, side := range sentences.Sides(c) {
				samples := l.Through(side, 4)
				if len(samples) == 0 {
					t.Fatalf("no sentence for %+v in\n%s", side, text)
				}
				for _, s := range samples {
					parses, areAll := l.Parses(s, 20)
					makesIt := func(parse []simulate.Move) bool {
						return slices.ContainsFunc(parse, func(m simulate.Move) bool { return m.Choice == side })
					}
					if checked++; areAll && !slices.ContainsFunc(parses, makesIt) {
						t.Fatalf("no parse of %v makes %+v in\n%s", s.Tokens, side, text)
					}
				}
			}
		}
	}
	if checked < 500 {
		t.Errorf("only %d sentences", checked)
	}
}

// A sum of n+1 operands has as many parses as the nth Catalan number.
func TestParsesAreCounted(t *testing.T) {
	g := fixture.Grammar(t, "%%\ne: e '+' e | 'x' ;")
	l := sentences.New(fixture.Build(t, g, lalr.LALR))
	x, _ := g.Token("x")
	plus, _ := g.Token("+")
	tokens := []spec.SymbolID{x}
	for _, want := range []int{1, 1, 2, 5, 14, 42} {
		if parses, areAll := l.Parses(sentences.Sentence{Tokens: tokens}, 100); len(parses) != want || !areAll {
			t.Errorf("%d tokens have %d parses, want %d", len(tokens), len(parses), want)
		}
		tokens = append(tokens, plus, x)
	}
}
