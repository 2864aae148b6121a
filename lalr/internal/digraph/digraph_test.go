package digraph

import (
	"slices"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr/internal/bitset"
)

func TestCloseAgainstSearch(t *testing.T) {
	for seed := range 300 {
		rng := testkit.NewRand(seed)
		nodes := 1 + rng.IntN(20)
		related, sets := make(Relation, nodes), bitset.Many(nodes, nodes)
		for range rng.IntN(2 * nodes) {
			related.Add(rng.IntN(nodes), rng.IntN(nodes))
		}
		for x := range nodes {
			sets[x].Add(x)
		}
		Close(related, sets)
		for x := range nodes {
			want := []int{x}
			for i := 0; i < len(want); i++ {
				for _, y := range related[want[i]] {
					if !slices.Contains(want, int(y)) {
						want = append(want, int(y))
					}
				}
			}
			slices.Sort(want)
			if got := slices.Collect(sets[x].All()); !slices.Equal(got, want) {
				t.Fatalf("in %v, %d reaches %v, want %v", related, x, got, want)
			}
		}
	}
}

func TestCloseLongCycle(t *testing.T) {
	const nodes = 200_000
	related, sets := make(Relation, nodes), bitset.Many(nodes, 1)
	for x := range nodes {
		related.Add(x, (x+1)%nodes)
	}
	sets[nodes/2].Add(0)
	Close(related, sets)
	if x := slices.IndexFunc(sets, func(s bitset.Set) bool { return !s.Has(0) }); x >= 0 {
		t.Errorf("node %d lacks the member", x)
	}
}
