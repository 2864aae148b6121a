package ll1

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/spec"
)

func TestCauses(t *testing.T) {
	for rules, want := range map[string]string{
		"s: 'a' s | ;":                             "",
		"s: s 'a' | 'b' | 'c' ;":                   "s ['b']: left recursion [1] []; s ['c']: left recursion [1] []",
		"s: t 'a' | 'b' ; t: u ; u: s 'c' ;":       "s ['b']: left recursion [1 3 4] []",
		"s: n s 'a' | 'b' ; n: ;":                  "s ['b']: left recursion [1] []",
		"s: 'a' 'x' | 'a' 'b' 'c' | 'a' 'b' ;":     "s ['a']: common prefix [2 3] ['a' 'b']",
		"s: t | u ; t: n ; u: n 'x'; n: 'a'|'b' ;": "s ['a' 'b']: common prefix [1 2] []",
		"s: n 'a' ; n: | 'a' ;":                    "n ['a']: nullable rule [2] []",
		"s: m | n ; m: ; n: ;":                     "s [$end]: nullable rule [1] []",
		"s: l | 'a' ; l: l 'a' | 'a' ;":            "s ['a']: common prefix [1 2] []; l ['a']: left recursion [3] []",
	} {
		g := fixture.Grammar(t, "%%\n"+rules)
		var got []string
		for _, c := range New(g).Clashes() {
			got = append(got, fmt.Sprintf("%s %v: %s %v %v", g.Name(c.Nonterminal), spell.Exact(g, c.Tokens), c.Cause, c.Culprits, spell.Exact(g, c.Prefix)))
		}
		if got := strings.Join(got, "; "); got != want {
			t.Errorf("%s\ngot  %s\nwant %s", rules, got, want)
		}
	}
}

// canBegin searches for a leftmost derivation from a rule that begins with goal.
func canBegin(table *Table, rule spec.RuleID, goal spec.SymbolID, seen map[spec.RuleID]bool) bool {
	seen[rule] = true
	corners, _ := table.leftCorners(rule)
	for id, next := range table.Grammar.Rules {
		if slices.Contains(corners, next.LHS) && !seen[spec.RuleID(id)] && canBegin(table, spec.RuleID(id), goal, seen) {
			return true
		}
	}
	return slices.Contains(corners, goal)
}

func TestLeftRecursionAgreesWithSearch(t *testing.T) {
	long := 0
	for seed := range 300 {
		random := testkit.Random(seed, testkit.Shape{EmptyRules: true, MaxNonterminals: 8})
		table := New(fixture.Grammar(t, random.String()))
		for _, c := range table.Clashes() {
			want := slices.ContainsFunc(c.Rules, func(r spec.RuleID) bool { return canBegin(table, r, c.Nonterminal, map[spec.RuleID]bool{}) })
			if (c.Cause == LeftRecursion) != want {
				t.Fatalf("%+v, but left recursion is %v\n%s", c, want, random)
			}
			for i, rule := range c.Culprits {
				next := table.Grammar.Rules[c.Culprits[(i+1)%len(c.Culprits)]].LHS
				if corners, _ := table.leftCorners(rule); want && !slices.Contains(corners, next) {
					t.Fatalf("%v is no cycle\n%s", c.Culprits, random)
				}
			}
			if want && len(c.Culprits) > 2 {
				long++
			}
		}
	}
	if long == 0 {
		t.Error("no cycle had more than two rules")
	}
}

func TestLongRingIsBounded(t *testing.T) {
	const n = 5000
	text := []byte("%%\n")
	for i := range n {
		text = fmt.Appendf(text, "n%d: n%d 'a' | 'b' ;\n", i, (i+1)%n)
	}
	clashes := New(fixture.Grammar(t, string(text))).Clashes()
	if first, last := clashes[0], clashes[n-1]; len(first.Culprits) != n || !last.Unfinished || last.Cause != LeftRecursion {
		t.Errorf("the first cycle has %d rules; the last clash is %+v", len(first.Culprits), last)
	}
}
