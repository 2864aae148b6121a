package lalr_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func conflictCells(a *lalr.Automaton) map[cell]bool {
	cells := map[cell]bool{}
	for _, c := range a.Conflicts {
		cells[cell{c.State, c.Rival.Token}] = true
	}
	return cells
}

// checkBehavesAsCanonical checks that ielr does what canonical does wherever
// that has anything to do, and that they have conflicts in the same places.
func checkBehavesAsCanonical(t *testing.T, ielr, canonical *lalr.Automaton) {
	t.Helper()
	g := ielr.Grammar
	ours, theirs, explained := conflictCells(ielr), conflictCells(canonical), map[cell]bool{}
	for _, p := range pairUp(t, ielr, func(id lalr.StateID) []lalr.Transition { return canonical.States[id].Transitions }) {
		state := &canonical.States[p.theirs]
		for token := range spec.SymbolID(g.NumTokens) {
			want, got := state.Action(token), ielr.States[p.ours].Action(token)
			_, shifts := state.Next(token)
			if !shifts && want.Kind != lalr.Accept && len(reducers(state, token)) == 0 {
				continue
			}
			if got.Kind != want.Kind || want.Kind == lalr.Reduce && got.Rule() != want.Rule() {
				t.Errorf("state %d does %v on %s, where canonical state %d does %v", p.ours, got, g.Name(token), p.theirs, want)
			}
			if here := (cell{p.ours, token}); theirs[cell{p.theirs, token}] {
				if explained[here] = true; !ours[here] {
					t.Errorf("state %d hides a conflict on %s", p.ours, g.Name(token))
				}
			}
		}
	}
	for c := range ours {
		if !explained[c] {
			t.Errorf("state %d invents a conflict on %s", c.state, g.Name(c.token))
		}
	}
	if !slices.Equal(ielr.NeverReduced, canonical.NeverReduced) {
		t.Errorf("rules never reduced: %v, want %v", ielr.NeverReduced, canonical.NeverReduced)
	}
}

func TestIELRBehavesAsCanonical(t *testing.T) {
	const grammars = 2500
	split := 0
	forRandomGrammars(t, grammars, func(g *spec.Grammar) {
		ielr, merged := build(t, g, lalr.IELR), build(t, g, lalr.LALR)
		checkBehavesAsCanonical(t, ielr, build(t, g, lalr.Canonical))
		if len(ielr.States) > len(merged.States) {
			split++
		} else if !reflect.DeepEqual(ielr.States, merged.States) {
			t.Error("nothing is split, but the states are not LALR's")
		}
	})
	if split < grammars/10 {
		t.Errorf("only %d grammars needed a split, too few to show much", split)
	}
}

func TestIELRBehavesAsCanonicalOnCorpus(t *testing.T) {
	for _, file := range testkit.Corpus(t) {
		if g := parse(t, file.Text); len(g.Rules) < 600 {
			t.Run(file.Name, func(t *testing.T) {
				checkBehavesAsCanonical(t, build(t, g, lalr.IELR), build(t, g, lalr.Canonical))
			})
		}
	}
}

// This is the first example of Denny and Malloy's paper: LALR has no conflict
// left, yet its merging lets %left take a sentence out of the language.
func TestIELRKeepsPrecedenceInItsContext(t *testing.T) {
	g := parse(t, "%token b\n%left a\n%%\nS: a A a | b A b ;\nA: a | a a ;")
	for construction, want := range map[lalr.Construction]bool{lalr.LALR: false, lalr.IELR: true, lalr.Canonical: true} {
		if got := accepts(t, build(t, g, construction), 0, "b a a b"); got != want {
			t.Errorf("%s accepts b a a b: %v, want %v", construction, got, want)
		}
	}
}

// After a e and after b e the rule X wins on t. In their merge W would oust the
// shift before Y, which lost to the shift, is taken; and Y would then beat X.
func TestIELRSplitsStatesThatAgreeOnlyApart(t *testing.T) {
	g := parse(t, `%token a b e u v w
%left LOW
%left t
%left HIGH
%start S
%%
Y: %prec LOW ;
X: %prec HIGH ;
W: %prec HIGH ;
V: %prec HIGH ;
S: a P t | a Q u | a R v | b P w | b Q t | b R t | a Z | b Z ;
P: e W ;
Q: e Y ;
R: e V ;
Z: e X t | e t ;`)
	checkBehavesAsCanonical(t, build(t, g, lalr.IELR), build(t, g, lalr.Canonical))
	for construction, want := range map[lalr.Construction]string{lalr.LALR: "Y: %empty", lalr.IELR: "X: %empty"} {
		if got := run(t, build(t, g, construction), 0, []string{"a", "e", "t"})[2]; got != want {
			t.Errorf("%s reduces %s, want %s", construction, got, want)
		}
	}
}
