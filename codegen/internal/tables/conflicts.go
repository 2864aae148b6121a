package tables

import (
	"fmt"
	"maps"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A choice is what a state may do on a token: one action, or under %glr-parser the
// sides of a conflict, with yacc's first.
type choice struct {
	token spec.SymbolID
	sides []cell.Action
}

// choicesOf returns what a state with conflicts does under %glr-parser, sorted by
// token, and its default reduction.
//
// A cycle in a grammar always has a conflict at its way out. A default reduction
// there would go round for ever on a bad token, so one that pops no token is dropped.
func choicesOf(g *spec.Grammar, state *lalr.State) (choices []choice, byDefault spec.RuleID) {
	if slices.ContainsFunc(g.Rules[state.Default].RHS, g.IsToken) {
		byDefault = state.Default
	}
	tokens := map[spec.SymbolID]bool{}
	for _, action := range state.Actions {
		tokens[action.Token] = true
	}
	for _, reduction := range state.Reductions {
		for token := range reduction.Lookahead.All() {
			tokens[token] = true
		}
	}
	for _, token := range slices.Sorted(maps.Keys(tokens)) {
		sides := cell.At(state, token).Sides()
		if token == spec.Error { // recovery looks for a plain shift
			sides = sides[:1]
		}
		if len(sides) > 1 || sides[0] != (cell.Action{Kind: lalr.Reduce, Target: int(byDefault)}) {
			choices = append(choices, choice{token, sides})
		}
	}
	return choices, byDefault
}

// rowOfSides returns the row that stands for one action, or for a conflict between several.
func (t *Tables) rowOfSides(a *lalr.Automaton, sides []cell.Action) int {
	if len(sides) == 1 {
		return t.rowOf(a, sides[0])
	}
	key := fmt.Sprint(sides)
	if t.conflictRows[key] == 0 {
		for _, side := range sides {
			t.Sides = append(t.Sides, uint64(t.rowOf(a, side)))
		}
		t.conflictRows[key], t.Rows, t.SideStarts = len(t.Rows), append(t.Rows, Row{}), append(t.SideStarts, uint64(len(t.Sides)))
	}
	return t.conflictRows[key]
}

// ReadForConflict returns the states that read a token under %glr-parser, and would not without.
func ReadForConflict(a *lalr.Automaton) (states []int) {
	for _, c := range a.Conflicts {
		if a.Grammar.Settings.GLR && len(a.States[c.State].Actions) == 0 {
			states = append(states, int(c.State))
		}
	}
	slices.Sort(states)
	return slices.Compact(states)
}
