package simulate

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/ll1"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// sentences returns random sentences, most of them damaged.
func sentences(t *testing.T, random *testkit.Grammar, g *spec.Grammar, seed int) (list [][]spec.SymbolID) {
	deriver, rng := testkit.NewDeriver(random, seed), testkit.NewRand(seed)
	for i := range 24 {
		list = append(list, symbols(t, g, testkit.Damage(rng, deriver.Sentence(10), random.Tokens, i%4)...))
	}
	return list
}

func predictive(g *spec.Grammar, tokens []spec.SymbolID) *Trace {
	return TraceLL1(ll1.New(g), g.Rules[0].RHS[0], tokens)
}

func TestExpectedTokensAreThoseThatGetFurther(t *testing.T) {
	for seed := range 100 {
		random := testkit.Random(seed, testkit.Shape{Precedence: true, EmptyRules: true, ErrorRules: true, NoLoops: true})
		a := fixture.Build(t, fixture.Grammar(t, random.String()), lalr.LALR)
		for _, tokens := range sentences(t, random, a.Grammar, seed) {
			for _, e := range TraceLR(a, 0, tokens).Errors {
				for _, name := range append(slices.Clip(random.Tokens), "$end") {
					token, _ := a.Grammar.Token(name)
					retry := TraceLR(a, 0, append(slices.Clip(tokens[:e.At]), token))
					fails := slices.ContainsFunc(retry.Errors, func(other SyntaxError) bool { return other.At == e.At })
					if fails == slices.Contains(e.Expected, token) {
						t.Fatalf("%v: %+v, but %s fails there: %v\n%s", tokens, e, name, fails, random)
					}
				}
			}
		}
	}
}

func TestPredictiveAgreesWithCanonical(t *testing.T) {
	compared := 0
	for seed := range 400 {
		random := testkit.Random(seed, testkit.Shape{EmptyRules: true, MaxTokens: 12, MaxNonterminals: 3})
		g := fixture.Grammar(t, random.String())
		if len(ll1.New(g).Clashes()) > 0 {
			continue
		}
		compared++
		a := fixture.Build(t, g, lalr.Canonical)
		for _, tokens := range sentences(t, random, g, seed) {
			got, want := predictive(g, tokens), TraceLR(a, 0, tokens)
			if got.Result != want.Result || !reflect.DeepEqual(got.Tree, want.Tree) || !reflect.DeepEqual(got.Errors, want.Errors) {
				t.Fatalf("%v: LL(1) gives %s %v, and LR(1) %s %v\n%s", tokens, got.Result, got.Errors, want.Result, want.Errors, random)
			}
		}
	}
	if compared < 15 {
		t.Errorf("only %d of the grammars are LL(1)", compared)
	}
}

// runsOn reports whether a plain LR parser is still going after many steps.
func runsOn(a *lalr.Automaton, input []spec.SymbolID) bool {
	stack := []lalr.StateID{0}
	for range 5000 {
		switch action := a.States[stack[len(stack)-1]].Action(input[0]); action.Kind {
		case lalr.Shift:
			stack, input = append(stack, action.To()), input[1:]
		case lalr.Reduce:
			rule := a.Grammar.Rules[action.Rule()]
			stack = stack[:len(stack)-len(rule.RHS)]
			to, _ := a.States[stack[len(stack)-1]].Next(rule.LHS)
			stack = append(stack, to)
		default:
			return false
		}
	}
	return true
}

func TestLoopsAreFoundExactly(t *testing.T) {
	loops := 0
	for seed := range 300 {
		random := testkit.Random(seed, testkit.Shape{Precedence: true, EmptyRules: true})
		a := fixture.Build(t, fixture.Grammar(t, random.String()), lalr.LALR)
		for _, tokens := range sentences(t, random, a.Grammar, seed) {
			trace := TraceLR(a, 0, tokens)
			if want := runsOn(a, trace.Input); (trace.Result == Looped) != want || predictive(a.Grammar, tokens).Result == Stopped {
				t.Fatalf("%v ends in %s, but the parser loops: %v\n%s", tokens, trace.Result, want, random)
			} else if want {
				loops++
			}
		}
	}
	if loops == 0 {
		t.Error("no parser looped")
	}
}

func TestExponentialParseIsStopped(t *testing.T) {
	text := "%%\n"
	for i := range 60 {
		text += fmt.Sprintf("n%d: n%d n%[2]d ;\n", i, i+1)
	}
	g := fixture.Grammar(t, text+"n60: ;")
	if lr, ll := TraceLR(fixture.Build(t, g, lalr.LALR), 0, nil), predictive(g, nil); lr.Result != Stopped || ll.Result != Stopped {
		t.Errorf("LR ends in %s, and LL(1) in %s", lr.Result, ll.Result)
	}
}
