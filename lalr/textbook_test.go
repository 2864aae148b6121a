package lalr_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/lalr"
)

func TestTextbookStatesAndClasses(t *testing.T) {
	for _, want := range []struct {
		file                    string
		merged, ielr, canonical int
		weakest                 lalr.Construction // that has no conflict
	}{
		{"list.y", 9, 9, 13, lalr.LR0},
		{"right.y", 6, 6, 6, lalr.SLR},
		{"expr.y", 12, 12, 22, lalr.SLR},
		{"polish.y", 10, 10, 17, lalr.LR0},
		{"product.y", 12, 12, 21, lalr.SLR},
		{"assign.y", 10, 10, 14, lalr.LALR},
		{"pairs.y", 7, 7, 10, lalr.LR0},
		{"ambiguous.y", 10, 10, 18, ""},
		{"dangling.y", 9, 9, 16, ""},
		{"merge.y", 13, 14, 14, lalr.IELR},
		{"predictive.y", 13, 13, 24, lalr.SLR},
		{"nullable.y", 9, 9, 9, ""},
	} {
		g, inClass := textbook(t, want.file), false
		for i, states := range []int{want.merged, want.merged, want.merged, want.ielr, want.canonical} {
			a := build(t, g, constructions[i])
			inClass = inClass || a.Construction == want.weakest
			if len(a.States) != states || (len(a.Conflicts) == 0) != inClass {
				t.Errorf("%s, %s: %d states and %d conflicts; want %d states, in the class: %v",
					want.file, a.Construction, len(a.States), len(a.Conflicts), states, inClass)
			}
		}
	}
}

func TestTextbookSets(t *testing.T) {
	for _, want := range []struct {
		file, symbol  string
		nullable      bool
		first, follow string
	}{
		{"expr.y", "E", false, "'(' id", "$end ')' '+'"},
		{"expr.y", "T", false, "'(' id", "$end ')' '*' '+'"},
		{"expr.y", "F", false, "'(' id", "$end ')' '*' '+'"},
		{"predictive.y", "E", false, "'(' num", "$end ')'"},
		{"predictive.y", "X", true, "'+'", "$end ')'"},
		{"predictive.y", "T", false, "'(' num", "$end ')' '+'"},
		{"predictive.y", "Y", true, "'*'", "$end ')' '+'"},
		{"nullable.y", "Z", false, "a c d", "$end"},
		{"nullable.y", "Y", true, "c", "a c d"},
		{"nullable.y", "X", true, "a c", "a c d"},
	} {
		g := textbook(t, want.file)
		spell := func(set lalr.TokenSet) string {
			var names []string
			for token := range set.All() {
				names = append(names, g.Name(token))
			}
			slices.Sort(names)
			return strings.Join(names, " ")
		}
		sets, s, got := lalr.NewSets(g), symbolsByName(g)[want.symbol], want
		got.nullable, got.first, got.follow = sets.Nullable(s), spell(sets.First(s)), spell(sets.Follow(s))
		if got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestTextbookParse(t *testing.T) {
	const want = "shift, F: id, T: F, shift, shift, F: id, T: T '*' F, E: T, shift, shift, F: id, T: F, E: E '+' T, accept"
	for _, construction := range constructions {
		a := build(t, textbook(t, "expr.y"), construction)
		if got := strings.Join(run(t, a, 0, strings.Fields("id * id + id")), ", "); got != want {
			t.Errorf("%s: %s", construction, got)
		}
	}
}

// The textbooks number the LR(1) states of this grammar in the same order.
func TestCanonicalStatesAreNumberedBreadthFirst(t *testing.T) {
	g := textbook(t, "pairs.y")
	a, symbols := build(t, g, lalr.Canonical), symbolsByName(g)
	for want, path := range []string{"", "S", "A", "a", "b", "A A", "A a", "A b", "a A", "A a A"} {
		var state lalr.StateID
		for _, name := range strings.Fields(path) {
			state, _ = a.States[state].Next(symbols[name])
		}
		if int(state) != want {
			t.Errorf("%q leads to state %d, want %d", path, state, want)
		}
	}
}
