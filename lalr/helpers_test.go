package lalr_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

var constructions = []lalr.Construction{lalr.LR0, lalr.SLR, lalr.LALR, lalr.IELR, lalr.Canonical}

func parse(t testing.TB, text string) *spec.Grammar {
	t.Helper()
	g, err := spec.Parse("g.y", []byte(text))
	if err != nil {
		t.Fatalf("%v\n%.2000s", err, text)
	}
	return g
}

func build(t testing.TB, g *spec.Grammar, construction lalr.Construction) *lalr.Automaton {
	t.Helper()
	a, err := lalr.Build(g, construction)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func textbook(t *testing.T, name string) *spec.Grammar {
	t.Helper()
	files := testkit.Textbook(t)
	return parse(t, files[slices.IndexFunc(files, func(f testkit.File) bool { return f.Name == name })].Text)
}

// randomGrammar varies the shape with the seed. Few tokens make many conflicts.
func randomGrammar(seed int) *testkit.Grammar {
	g := testkit.Random(seed, testkit.Shape{
		MaxTokens:  3 + seed%4,
		Precedence: seed%3 != 0,
		EmptyRules: seed%2 == 0,
		MidRules:   seed%7 == 0,
		ErrorRules: seed%11 == 0,
	})
	if len(g.Levels) > 0 && seed%5 == 0 {
		g.Levels[seed/5%len(g.Levels)].Assoc = "precedence"
	}
	if names := g.Nonterminals(); seed%13 < 3 && len(names) > 1 {
		g.Start += " " + names[len(names)-1]
	}
	return g
}

// forRandomGrammars runs check on each seed's grammar, and shows the first that fails.
func forRandomGrammars(t *testing.T, count int, check func(g *spec.Grammar)) {
	t.Helper()
	for seed := range count {
		text := randomGrammar(seed).String()
		if check(parse(t, text)); t.Failed() {
			t.Fatalf("seed %d:\n%s", seed, text)
		}
	}
}

// run parses words from a start state, and returns its steps. The last of them
// is "accept" or "error".
func run(t *testing.T, a *lalr.Automaton, start int, words []string) (steps []string) {
	t.Helper()
	g, stack := a.Grammar, []lalr.StateID{lalr.StateID(start)}
	for {
		token := spec.End
		if len(words) > 0 {
			var err error
			if token, err = g.Token(words[0]); err != nil {
				t.Fatal(err)
			}
		}
		switch action := a.States[stack[len(stack)-1]].Action(token); action.Kind {
		case lalr.Shift:
			stack, words, steps = append(stack, action.To()), words[1:], append(steps, "shift")
		case lalr.Reduce:
			rule := g.Rules[action.Rule()]
			stack = stack[:len(stack)-len(rule.RHS)]
			next, _ := a.States[stack[len(stack)-1]].Next(rule.LHS)
			stack, steps = append(stack, next), append(steps, g.RuleString(action.Rule()))
		case lalr.Accept:
			return append(steps, "accept")
		default:
			return append(steps, "error")
		}
	}
}

func accepts(t *testing.T, a *lalr.Automaton, start int, sentence string) bool {
	t.Helper()
	return slices.Contains(run(t, a, start, strings.Fields(sentence)), "accept")
}

// A cell is a token in a state.
type cell struct {
	state lalr.StateID
	token spec.SymbolID
}

// reducers returns the rules that a state could reduce on a token.
func reducers(state *lalr.State, token spec.SymbolID) (rules []spec.RuleID) {
	for _, reduction := range state.Reductions {
		if reduction.Lookahead.Has(token) {
			rules = append(rules, reduction.Rule)
		}
	}
	return rules
}

// A pair holds the states of two automata that the same symbols lead to.
type pair struct{ theirs, ours lalr.StateID }

// pairUp walks a beside another automaton, which is given by its transitions,
// and returns all pairs. It fails the test where their transitions differ.
func pairUp(t *testing.T, a *lalr.Automaton, theirs func(lalr.StateID) []lalr.Transition) (pairs []pair) {
	t.Helper()
	seen := map[pair]bool{}
	for start := range a.Grammar.Starts {
		pairs = append(pairs, pair{lalr.StateID(start), lalr.StateID(start)})
	}
	for i := 0; i < len(pairs); i++ {
		ours, transitions := &a.States[pairs[i].ours], theirs(pairs[i].theirs)
		if len(transitions) != len(ours.Transitions) {
			t.Errorf("%s state %d has transitions %v, want some like %v", a.Construction, pairs[i].ours, ours.Transitions, transitions)
		}
		for _, transition := range transitions {
			to, ok := ours.Next(transition.Symbol)
			if next := (pair{transition.To, to}); !ok {
				t.Errorf("%s state %d has no transition over %s", a.Construction, pairs[i].ours, a.Grammar.Name(transition.Symbol))
			} else if !seen[next] {
				seen[next], pairs = true, append(pairs, next)
			}
		}
	}
	return pairs
}

func symbolsByName(g *spec.Grammar) map[string]spec.SymbolID {
	ids := map[string]spec.SymbolID{}
	for id, symbol := range g.Symbols {
		ids[symbol.String()] = spec.SymbolID(id)
	}
	return ids
}
