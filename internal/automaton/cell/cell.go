// Package cell reads from an automaton which actions competed for each cell of
// its ACTION table, and which of them the parser takes.
//
// A cell is a state and a token. For e: e '+' e, take the state after the second
// e and the token '+'. Without precedence that cell is in conflict, and prints as
// s3/r1: the parser shifts, and the reduction is its rival. With %left '+' it
// prints as r1(s3): the shift is overruled. Either way it is contested.
package cell

import (
	"cmp"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// An Action is one entry of a cell.
type Action struct {
	Kind   lalr.ActionKind
	Target int // the state of a shift, or the rule of a reduction
}

// String returns the action as textbooks print it: s5, r2, acc or err.
func (a Action) String() string {
	switch a.Kind {
	case lalr.Shift:
		return "s" + strconv.Itoa(a.Target)
	case lalr.Reduce:
		return "r" + strconv.Itoa(a.Target)
	case lalr.Accept:
		return "acc"
	}
	return "err"
}

// Long returns the action as y.output prints it: shift 5, reduce 2, accept or error.
func (a Action) Long() string {
	switch a.Kind {
	case lalr.Shift:
		return "shift " + strconv.Itoa(a.Target)
	case lalr.Reduce:
		return "reduce " + strconv.Itoa(a.Target)
	case lalr.Accept:
		return "accept"
	}
	return "error"
}

// Compare orders actions as yacc prefers them: a shift, and then reductions by their rules.
func (a Action) Compare(b Action) int { return cmp.Or(int(a.Kind)-int(b.Kind), a.Target-b.Target) }

// Join spells actions in one of the two ways, with a separator between them.
func Join(actions []Action, spell func(Action) string, separator string) string {
	words := make([]string, len(actions))
	for i, action := range actions {
		words[i] = spell(action)
	}
	return strings.Join(words, separator)
}

// A Cell is what the items of a state allow on one token.
type Cell struct {
	Token     spec.SymbolID
	Actions   []Action // the one that the parser takes, then its rivals in a conflict
	Overruled []Action // those that precedence put aside
}

// InConflict reports whether actions compete that precedence does not order.
func (c Cell) InConflict() bool { return len(c.Actions) > 1 }

// Sides returns the actions that %glr-parser tries, in the order in which yacc prefers
// them. An error that %nonassoc has made is one only if there is no other.
func (c Cell) Sides() []Action {
	sides := slices.Clone(c.Actions)
	if len(sides) > 1 && sides[0].Kind == lalr.Fail {
		sides = sides[1:]
	}
	if len(sides) > 1 {
		slices.SortFunc(sides[1:], Action.Compare)
	}
	return sides
}

// Contested reports whether more than one action wanted the cell.
func (c Cell) Contested() bool { return len(c.Actions)+len(c.Overruled) > 1 }

// String returns the cell as the table prints it: s5, s5/r2 or r2(s5).
func (c Cell) String() string {
	text := Join(c.Actions, Action.String, "/")
	if len(c.Overruled) > 0 {
		text += "(" + Join(c.Overruled, Action.String, ",") + ")"
	}
	return text
}

// At returns the cell of a state and a token. It has no actions where no item
// allows the token, though the parser may make its default reduction there.
func At(state *lalr.State, token spec.SymbolID) Cell {
	c := Cell{Token: token}
	var wanted []Action
	if token == spec.End && state.Accepts {
		wanted = append(wanted, Action{Kind: lalr.Accept})
	} else if to, ok := state.Next(token); ok {
		wanted = append(wanted, Action{lalr.Shift, int(to)})
	}
	for _, reduction := range state.Reductions {
		if reduction.Lookahead.Has(token) {
			wanted = append(wanted, Action{lalr.Reduce, int(reduction.Rule)})
		}
	}
	if len(wanted) <= 1 {
		c.Actions = wanted
		return c
	}
	c.Actions = []Action{Of(state.Action(token))}
	for _, action := range wanted {
		switch {
		case action == c.Actions[0]:
		case overruled(state, token, action):
			c.Overruled = append(c.Overruled, action)
		default:
			c.Actions = append(c.Actions, action)
		}
	}
	return c
}

// Of converts an action of the automaton.
func Of(action lalr.Action) Action {
	switch action.Kind {
	case lalr.Shift:
		return Action{lalr.Shift, int(action.To())}
	case lalr.Reduce:
		return Action{lalr.Reduce, int(action.Rule())}
	}
	return Action{Kind: action.Kind}
}

func overruled(state *lalr.State, token spec.SymbolID, action Action) bool {
	return slices.ContainsFunc(state.Resolutions, func(r lalr.Resolution) bool {
		return r.Token == token && r.Choice != action.Kind && (action.Kind == lalr.Shift || int(r.Rule) == action.Target)
	})
}

// Row returns the cells of a state that have actions, in the order of their tokens.
func Row(a *lalr.Automaton, id lalr.StateID) []Cell {
	state := &a.States[id]
	var tokens []spec.SymbolID
	if state.Accepts {
		tokens = append(tokens, spec.End)
	}
	for _, t := range state.Transitions[:len(state.Transitions)-len(a.Gotos(id))] {
		tokens = append(tokens, t.Symbol)
	}
	for _, reduction := range state.Reductions {
		tokens = slices.AppendSeq(tokens, reduction.Lookahead.All())
	}
	return cells(state, tokens)
}

// Contests returns the cells of a state that more than one action wanted.
func Contests(a *lalr.Automaton, id lalr.StateID) []Cell {
	var tokens []spec.SymbolID
	for _, resolution := range a.States[id].Resolutions {
		tokens = append(tokens, resolution.Token)
	}
	first := sort.Search(len(a.Conflicts), func(i int) bool { return a.Conflicts[i].State >= id })
	for i := first; i < len(a.Conflicts) && a.Conflicts[i].State == id; i++ {
		tokens = append(tokens, a.Conflicts[i].Rival.Token)
	}
	return cells(&a.States[id], tokens)
}

func cells(state *lalr.State, tokens []spec.SymbolID) (list []Cell) {
	slices.Sort(tokens)
	for _, token := range slices.Compact(tokens) {
		list = append(list, At(state, token))
	}
	return list
}
