package cause_test

import (
	"runtime"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func automatonOfRules(t *testing.T, rules string) *lalr.Automaton {
	t.Helper()
	g, err := spec.Parse("g.y", []byte("%%\n"+rules))
	if err != nil {
		t.Fatal(err)
	}
	a, err := lalr.Build(g, "")
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// Each of a thousand conflicts has an example of a thousand symbols, and one
// more conflict comes after them all. Without limits, millions of nodes are kept.
func TestLimitsLeaveAnExampleForEachGroup(t *testing.T) {
	a := automatonOfRules(t, "s: "+strings.Repeat("a ", 1000)+"e; a: | 'a'; e: 'e' | e '+' e")
	const plenty = 1 << 30
	for _, limits := range [][2]int{{500_000, plenty}, {plenty, 50_000}} {
		report, kept := cause.ExplainWithin(a, limits[0], limits[1])
		if len(report.Groups) != 2 || kept > 200_000 {
			t.Fatalf("within %v: %d groups, and %d nodes kept", limits, len(report.Groups), kept)
		}
		for i, g := range report.Groups {
			if got := g.Conflicts[g.Lead].Cause; got != cause.Ambiguity {
				t.Errorf("within %v: group %d is %v", limits, i, got)
			}
		}
	}
}

// A search that goes down a long rule must not copy what it has passed.
func TestMemoryGrowsWithTheLengthOfARule(t *testing.T) {
	allocated := func(length int) uint64 {
		rhs := strings.Repeat("'a' ", length)
		a := automatonOfRules(t, "s: "+rhs+"|"+rhs)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		report := explained(a, cause.Options{Thorough: true})
		runtime.ReadMemStats(&after)
		if got := report.Groups[0].Conflicts[0].Cause; got != cause.Ambiguity {
			t.Fatalf("the conflict is %v", got)
		}
		return after.TotalAlloc - before.TotalAlloc
	}
	if short, long := allocated(2000), allocated(16_000); long > 20*short {
		t.Errorf("%d bytes, and %d for a rule eight times as long", short, long)
	}
}
