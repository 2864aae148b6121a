package cell

import (
	"slices"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
)

func TestCellsAccountForEveryContest(t *testing.T) {
	for seed := range 300 {
		random := testkit.Random(seed, testkit.Shape{Precedence: true, EmptyRules: true, ErrorRules: true})
		a := fixture.Build(t, fixture.Grammar(t, random.String()), lalr.LALR)
		for _, conflict := range a.Conflicts {
			if c := At(&a.States[conflict.State], conflict.Rival.Token); !c.InConflict() {
				t.Fatalf("%+v is shown as %v\n%s", conflict, c, random)
			}
		}
		for id := range lalr.StateID(len(a.States)) {
			contests := Contests(a, id)
			for _, c := range Row(a, id) {
				listed := slices.ContainsFunc(contests, func(other Cell) bool { return other.Token == c.Token })
				counted := slices.ContainsFunc(a.Conflicts, func(other lalr.Conflict) bool { return other.State == id && other.Rival.Token == c.Token })
				if c.Actions[0] != Of(a.States[id].Action(c.Token)) || c.Contested() != listed || c.InConflict() != counted {
					t.Fatalf("state %d on %s is shown as %v\n%s", id, a.Grammar.Name(c.Token), c, random)
				}
			}
		}
	}
}
