package rewrite

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

var both = Options{LeftRecursion: true, LeftFactor: true}

func TestExamples(t *testing.T) {
	for _, test := range []struct{ name, rules, want string }{
		{"direct", "e: e '+' t | t ; t: 'x' ;", "e: t e_tail ; e_tail: '+' t e_tail | %empty ; t: 'x' ;"},
		{"list", "l: | l 'x' ;", "l: 'x' l | %empty ;"},
		{"indirect", "s: a 'a' | 'b' ; a: a 'c' | s 'd' | ;", "s: a 'a' | 'b' ; a: 'b' 'd' a_tail | a_tail ; a_tail: 'c' a_tail | 'a' 'd' a_tail | %empty ;"},
		{"hidden", "a: o a 'x' | 'y' ; o: 'o' | ;", "a: o_nonempty a 'x' a_tail | 'y' a_tail ; a_tail: 'x' a_tail | %empty ; o_nonempty: 'o' ;"},
		{"behind an action", "a: {} a 'x' | 'y' ;", "a: 'y' a_tail ; a_tail: 'x' a_tail | %empty ;"},
		{"cycle", "a: b | 'x' ; b: a | 'y' ;", "a: b | 'x' ; b: 'x' | 'y' ;"},
		{"only empty", "a: a a | ;", "a: %empty ;"},
		{"prefixes", "s: 'a' 'b' 'c' | 'x' | 'a' 'b' | 'a' 'd' ;", "s: 'a' s_rest | 'x' ; s_rest: 'b' s_rest2 | 'd' ; s_rest2: 'c' | %empty ;"},
		{"name in use", "e: e e_tail | 'x' ; e_tail: 'y' ;", "e: 'x' e_tail2 ; e_tail2: e_tail e_tail2 | %empty ; e_tail: 'y' ;"},
		{"unreachable", "s: 'x' ; u: 'y' ;", "s: 'x' ; u: 'y' ;"},
		{"shorthand", "s: t+ '.' ; t: 'x' ;", "s: t_list '.' ; t: 'x' ; t_list: t t_list_tail ; t_list_tail: t t_list_tail | %empty ;"},
	} {
		text, err := Grammar(fixture.Grammar(t, "%%\n"+test.rules), both)
		_, rules, _ := strings.Cut(text, "%%")
		if got := strings.Join(strings.Fields(rules), " "); got != test.want || err != nil {
			t.Errorf("%s: %v\ngot  %s\nwant %s", test.name, err, got, test.want)
		}
	}
}

// tangled returns a small grammar that is dense with empty rules, cycles and left
// recursion. Each nonterminal has a rule of later ones only, so it derives something.
func tangled(seed int) *testkit.Grammar {
	rng := testkit.NewRand(seed)
	g := &testkit.Grammar{Tokens: []string{"A", "B"}, Start: "n0"}
	names := []string{"n0", "n1", "n2", "n3"}[:1+rng.IntN(4)]
	for i, name := range names {
		for k := range 1 + rng.IntN(3) {
			rule, choices := testkit.Rule{LHS: name}, slices.Concat(g.Tokens, names, names)
			if k == 0 {
				choices = slices.Concat(g.Tokens, names[i+1:])
			}
			for range rng.IntN(4) {
				rule.RHS = append(rule.RHS, choices[rng.IntN(len(choices))])
			}
			g.Rules = append(g.Rules, rule)
		}
	}
	return g
}

// sentences returns all those of up to a length, with a byte for each token.
func sentences(g *testkit.Grammar, tokens []string, longest int) []string {
	derived := map[string]map[string]bool{}
	for i, token := range tokens {
		derived[token] = map[string]bool{string(rune('a' + i)): true}
	}
	for _, name := range g.Nonterminals() {
		derived[name] = map[string]bool{}
	}
	for grown := true; grown; {
		grown = false
		for _, rule := range slices.Backward(g.Rules) {
			prefixes := map[string]bool{"": true}
			for _, symbol := range rule.Symbols() {
				longer := map[string]bool{}
				for prefix := range prefixes {
					for s := range derived[symbol] {
						if len(prefix)+len(s) <= longest {
							longer[prefix+s] = true
						}
					}
				}
				prefixes = longer
			}
			known := len(derived[rule.LHS])
			maps.Copy(derived[rule.LHS], prefixes)
			grown = grown || len(derived[rule.LHS]) > known
		}
	}
	return slices.Sorted(maps.Keys(derived[g.Start]))
}

// isLeftRecursive strikes out each nonterminal that can begin with none that is
// left, and reports whether some remain.
func isLeftRecursive(g *testkit.Grammar) bool {
	nullable, left := g.Nullable(), map[string]bool{}
	for _, name := range g.Nonterminals() {
		left[name] = true
	}
	for {
		stay := map[string]bool{}
		for _, rule := range g.Rules {
			for _, symbol := range rule.RHS {
				if left[symbol] {
					stay[rule.LHS] = true
				}
				if !nullable[symbol] {
					break
				}
			}
		}
		if len(stay) == len(left) {
			return len(left) > 0
		}
		left = stay
	}
}

func hasCommonPrefix(g *testkit.Grammar) bool {
	seen := map[string]bool{}
	return slices.ContainsFunc(g.Rules, func(rule testkit.Rule) bool {
		key := fmt.Sprint(rule.LHS, rule.RHS[:min(1, len(rule.RHS))])
		isRepeat := seen[key]
		seen[key] = true
		return isRepeat
	})
}

// rewritten checks that the result reads back, and is rid of what it should be.
func rewritten(t *testing.T, source string, options Options) *testkit.Grammar {
	t.Helper()
	text, err := Grammar(fixture.Grammar(t, source), options)
	if err != nil {
		t.Fatalf("%v\n%.2000s", err, source)
	}
	fixture.Grammar(t, text)
	g := testkit.MustParse(strings.ReplaceAll(text, "%empty", ""))
	if options.LeftRecursion && isLeftRecursive(g) || options.LeftFactor && hasCommonPrefix(g) {
		t.Fatalf("%+v is not done:\n%.2000s\nbecame\n%.2000s", options, source, text)
	}
	return g
}

func TestSameLanguage(t *testing.T) {
	for seed := range 300 {
		g, longest := tangled(seed), 5
		if seed%3 == 0 {
			g, longest = testkit.Random(seed, testkit.Shape{MaxTokens: 3, EmptyRules: true, MidRules: true, Precedence: true}), 4
		}
		want := sentences(g, g.Tokens, longest)
		for _, options := range []Options{{LeftRecursion: true}, {LeftFactor: true}, both} {
			result := rewritten(t, g.String(), options)
			if got := sentences(result, g.Tokens, longest); !slices.Equal(got, want) {
				t.Fatalf("seed %d, %+v:\n%v\nbecame\n%v\ngot  %q\nwant %q", seed, options, g, result, got, want)
			}
		}
	}
}

func TestManyKindsOfExpression(t *testing.T) {
	text := "%token N\n%%\nexpr: N"
	for i := range 40 {
		text += fmt.Sprintf(" | kind%d", i)
	}
	text += " ;\n"
	for i := range 40 {
		text += fmt.Sprintf("kind%d: expr '%c' ;\n", i, 'ą'+i)
	}
	if g := rewritten(t, text, both); len(g.Rules) > 100 {
		t.Errorf("%d rules", len(g.Rules))
	}
}

func TestLimits(t *testing.T) {
	for length, want := range map[int]string{16: "limit of 300000 symbols; the rules of n16", 60: "limit of 10000000 steps; the rules of n60"} {
		text := "%%\n"
		for i := range length {
			text += fmt.Sprintf("n%d: n%d 'a' | n%[2]d 'b' ;\n", i, i+1)
		}
		text += fmt.Sprintf("n%d: n0 'c' | 'd' ;\n", length)
		if _, err := Grammar(fixture.Grammar(t, text), Options{LeftRecursion: true}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
