package sentences_test

import (
	"slices"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// reductions runs the automaton by itself, and returns the rules of a parse, or false.
func reductions(a *lalr.Automaton, tokens []spec.SymbolID) (rules []spec.RuleID, ok bool) {
	stack := []lalr.StateID{0}
	for tokens = append(slices.Clip(tokens), spec.End); ; {
		state := &a.States[stack[len(stack)-1]]
		switch action := state.Action(tokens[0]); action.Kind {
		case lalr.Accept:
			return rules, true
		case lalr.Shift:
			to, _ := state.Next(tokens[0])
			stack, tokens = append(stack, to), tokens[1:]
		case lalr.Reduce:
			rule := a.Grammar.Rules[action.Rule()]
			stack = stack[:len(stack)-len(rule.RHS)]
			to, _ := a.States[stack[len(stack)-1]].Next(rule.LHS)
			stack, rules = append(stack, to), append(rules, action.Rule())
		default:
			return nil, false
		}
	}
}

// checkTour takes so many sentences, and checks that they parse and reach what the tour says.
func checkTour(t *testing.T, a *lalr.Automaton, count int) *sentences.Tour {
	t.Helper()
	tour, reached := sentences.NewTour(a, sentences.TourOptions{Seed: 7}), map[spec.RuleID]bool{0: true}
	for range count {
		s, ok := tour.Next()
		if !ok {
			break
		}
		rules, ok := reductions(a, s.Tokens)
		if !ok || s.HasError() {
			t.Fatalf("the parser refuses %v", s.Tokens)
		}
		for _, rule := range rules {
			reached[rule] = true
		}
	}
	for rule := range spec.RuleID(len(a.Grammar.Rules)) {
		if status := tour.Status(rule); reached[rule] != (status == sentences.Reached) || status == sentences.Untried {
			t.Fatalf("%s has the status %d", a.Grammar.RuleString(rule), status)
		}
	}
	return tour
}

// TestTourReachesWhatShortInputsDo compares a tour with every input of up to five tokens.
func TestTourReachesWhatShortInputsDo(t *testing.T) {
	for seed := range 200 {
		text := testkit.Random(seed, testkit.Shape{MaxTokens: 4, Precedence: true, EmptyRules: true, ErrorRules: true, NoLoops: true}).String()
		a := fixture.Build(t, fixture.Grammar(t, text), lalr.LALR)
		tour := checkTour(t, a, 40)
		var try func(tokens []spec.SymbolID)
		try = func(tokens []spec.SymbolID) {
			rules, _ := reductions(a, tokens)
			for _, rule := range rules {
				if tour.Status(rule) != sentences.Reached {
					t.Fatalf("%v reaches %s, which has the status %d, in\n%s", tokens, a.Grammar.RuleString(rule), tour.Status(rule), text)
				}
			}
			for token := spec.Unknown + 1; a.Grammar.IsToken(token) && len(tokens) < 5; token++ {
				try(append(tokens, token))
			}
		}
		try(nil)
	}
}

func TestAThousandSentencesCoverTheCorpus(t *testing.T) {
	for _, file := range testkit.Corpus(t) {
		a := fixture.Build(t, fixture.Grammar(t, file.Text), lalr.LALR)
		tour := checkTour(t, a, 1000)
		for rule := range spec.RuleID(len(a.Grammar.Rules)) {
			if tour.Status(rule) == sentences.NotFound && len(a.Conflicts) == 0 {
				t.Errorf("%s: no sentence for %s", file.Path, a.Grammar.RuleString(rule))
			}
		}
	}
}
