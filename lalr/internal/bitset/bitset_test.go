package bitset

import (
	"slices"
	"testing"
)

func of(members ...int) Set {
	s := New(130)
	for _, i := range members {
		s.Add(i)
	}
	return s
}

func TestOperations(t *testing.T) {
	other := of(1, 64, 129)
	for name, test := range map[string]struct {
		change func(Set)
		want   []int
	}{
		"Add":       {func(s Set) { s.Add(128) }, []int{0, 63, 64, 128}},
		"Union":     {func(s Set) { s.Union(other) }, []int{0, 1, 63, 64, 129}},
		"Intersect": {func(s Set) { s.Intersect(other) }, []int{64}},
		"AddCommon": {func(s Set) { s.AddCommon(other, of(2, 129)) }, []int{0, 63, 64, 129}},
	} {
		s := of(0, 63, 64)
		test.change(s)
		if got := slices.Collect(s.All()); !slices.Equal(got, test.want) || s.Len() != len(test.want) {
			t.Errorf("%s: %v of length %d, want %v", name, got, s.Len(), test.want)
		}
		for i := range 200 { // also past the size
			if s.Has(i) != slices.Contains(test.want, i) {
				t.Errorf("%s: Has(%d) is %v", name, i, s.Has(i))
			}
		}
	}
	if !other.Contains(of(1, 129)) || other.Contains(of(1, 128)) {
		t.Error("Contains is wrong")
	}
}

func TestManyAreApart(t *testing.T) {
	sets := Many(3, 65)
	sets[1].Add(0)
	sets[1].Add(64)
	if sets[0].Len() != 0 || sets[1].Len() != 2 || sets[2].Len() != 0 {
		t.Errorf("got %v", sets)
	}
}
