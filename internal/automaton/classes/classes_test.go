package classes

import (
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func memberships(t *testing.T, g *spec.Grammar) string {
	t.Helper()
	verdicts, err := Judge(g)
	if err != nil {
		t.Fatal(err)
	}
	var classes []string
	for _, v := range verdicts {
		if v.Member {
			classes = append(classes, v.Class)
		}
	}
	return strings.Join(classes, " ")
}

func TestTextbook(t *testing.T) {
	for file, want := range map[string]string{
		"list.y":       "LR(0) SLR(1) LALR(1) LR(1)",
		"right.y":      "SLR(1) LALR(1) LR(1)",
		"expr.y":       "SLR(1) LALR(1) LR(1)",
		"polish.y":     "LL(1) LR(0) SLR(1) LALR(1) LR(1)",
		"product.y":    "SLR(1) LALR(1) LR(1)",
		"assign.y":     "LALR(1) LR(1)",
		"pairs.y":      "LL(1) LR(0) SLR(1) LALR(1) LR(1)",
		"ambiguous.y":  "",
		"dangling.y":   "",
		"merge.y":      "LR(1)",
		"predictive.y": "LL(1) SLR(1) LALR(1) LR(1)",
		"nullable.y":   "",
	} {
		if got := memberships(t, fixture.Textbook(t, file)); got != want {
			t.Errorf("%s is in %q, want %q", file, got, want)
		}
	}
}

func TestOnlyReachableRulesCount(t *testing.T) {
	g := fixture.Grammar(t, "%%\ns: 'a' ;\nunused: 'b' | 'b' 'c' ;")
	if got := memberships(t, g); !strings.HasPrefix(got, "LL(1)") {
		t.Errorf("the grammar is only in %q", got)
	}
}

func TestLR1IsKnuthsWithoutPrecedence(t *testing.T) {
	members := 0
	for seed := range 250 {
		random := testkit.Random(seed, testkit.Shape{Precedence: true, EmptyRules: seed%2 == 0})
		a := fixture.Build(t, fixture.Grammar(t, random.String()), lalr.Canonical)
		want := len(a.Conflicts) == 0
		for _, state := range a.States {
			want = want && len(state.Resolutions) == 0
		}
		got := " " + memberships(t, a.Grammar)
		if strings.HasSuffix(got, " LR(1)") != want || strings.Contains(got, "LL(1)") && !want {
			t.Errorf("in %q, but canonical LR(1) is free of conflicts: %v\n%s", got, want, random)
		}
		if want {
			members++
		}
	}
	if members < 15 {
		t.Errorf("only %d of the grammars are LR(1)", members)
	}
}
