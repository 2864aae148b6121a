// Package tables encodes an automaton as the arrays that the driver reads.
// runtime/tables.go describes them.
package tables

import (
	"fmt"
	"iter"
	"math/bits"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/codegen/internal/pack"
	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Tables holds the arrays of one parser.
type Tables struct {
	TokenBits int // the low bits of an entry of Actions or Codes, which hold a token
	Rows      []Row
	Actions   []uint64
	Gotos     []uint64
	Codes     CodeTable

	// Under %glr-parser: the first row that stands for a conflict, and the rows of
	// the sides of each, from its index in SideStarts.
	FirstConflict     int
	Sides, SideStarts []uint64

	listed        [][]pack.Entry // by state
	reductionRows map[int]int    // by rule
	conflictRows  map[string]int
}

// A Row describes a state, or an action that is no shift.
type Row struct {
	Actions, Gotos    int // offsets
	Rule, LHS, Length int // the default reduction
	Mixed             int // 1 if it has both shifts and other actions
}

// TokenNumber returns the number by which a running parser knows a token.
func TokenNumber(token spec.SymbolID) int { return int(token) + 1 }

// Int32s returns the Go for a short list of numbers, as in []int32{1, 2}.
func Int32s(values []int) string {
	return "[]int32{" + strings.ReplaceAll(strings.Trim(fmt.Sprint(values), "[]"), " ", ", ") + "}"
}

// Build encodes a.
func Build(a *lalr.Automaton) *Tables {
	g := a.Grammar
	t := &Tables{TokenBits: bits.Len(uint(g.NumTokens)), Rows: make([]Row, len(a.States)+2), reductionRows: map[int]int{}, conflictRows: map[string]int{}}
	inConflict := map[lalr.StateID]bool{}
	if g.Settings.GLR {
		// Their rows come last, so those of all their reductions are made first.
		for _, c := range a.Conflicts {
			inConflict[c.State] = true
		}
		for id := range a.States {
			for _, action := range a.States[id].Actions {
				t.rowOf(a, cell.Of(action))
			}
			for _, r := range a.States[id].Reductions {
				if inConflict[lalr.StateID(id)] {
					t.rowOf(a, cell.Action{Kind: lalr.Reduce, Target: int(r.Rule)})
				}
			}
		}
		t.FirstConflict, t.SideStarts = len(t.Rows), []uint64{0}
	}

	var actions, gotos pack.Table
	var entries []pack.Entry
	for id := range a.States {
		state, byDefault := &a.States[id], a.States[id].Default
		entries = entries[:0]
		shifts := 0
		add := func(token spec.SymbolID, row int) {
			if entries = append(entries, pack.Entry{Column: int32(TokenNumber(token)), Value: int32(row)}); row < len(a.States) {
				shifts++
			}
		}
		if inConflict[lalr.StateID(id)] {
			var choices []choice
			choices, byDefault = choicesOf(g, state)
			for _, c := range choices {
				add(c.token, t.rowOfSides(a, c.sides))
			}
		} else {
			for _, action := range state.Actions {
				add(action.Token, t.rowOf(a, cell.Of(action)))
			}
		}
		actions.Add(entries)
		t.listed = append(t.listed, slices.Clone(entries))
		if byDefault != 0 {
			t.Rows[id] = reduction(g, byDefault)
		}
		if 0 < shifts && shifts < len(entries) {
			t.Rows[id].Mixed = 1
		}

		entries = entries[:0]
		for _, next := range a.Gotos(lalr.StateID(id)) {
			entries = append(entries, pack.Entry{Column: int32(int(next.Symbol) - g.NumTokens), Value: int32(next.To)})
		}
		gotos.Add(entries)
	}
	t.packActions(&actions, g.NumTokens)
	t.packGotos(&gotos)
	t.Codes = buildCodeTable(g, t.TokenBits)
	return t
}

// ActionsOf yields the tokens that a state lists an action for, by their numbers, and the row of each action.
func (t *Tables) ActionsOf(state lalr.StateID) iter.Seq2[int, int] {
	return func(yield func(token, row int) bool) {
		for _, entry := range t.listed[state] {
			if !yield(int(entry.Column), int(entry.Value)) {
				return
			}
		}
	}
}

// RowOfReduction returns the row for a reduction that some state lists.
func (t *Tables) RowOfReduction(rule spec.RuleID) int { return t.reductionRows[int(rule)] }

// rowOf returns the row that stands for an action.
func (t *Tables) rowOf(a *lalr.Automaton, action cell.Action) int {
	switch action.Kind {
	case lalr.Shift:
		return action.Target
	case lalr.Fail:
		return len(a.States)
	case lalr.Accept:
		return len(a.States) + 1
	}
	if t.reductionRows[action.Target] == 0 {
		t.reductionRows[action.Target], t.Rows = len(t.Rows), append(t.Rows, reduction(a.Grammar, spec.RuleID(action.Target)))
	}
	return t.reductionRows[action.Target]
}

func reduction(g *spec.Grammar, id spec.RuleID) Row {
	rule := &g.Rules[id]
	return Row{Rule: int(id), LHS: int(rule.LHS) - g.NumTokens, Length: len(rule.RHS)}
}

func (t *Tables) packActions(actions *pack.Table, tokens int) {
	offsets, cells := actions.Pack()
	last := 0
	for state, offset := range offsets {
		t.Rows[state].Actions = offset
		last = max(last, offset)
	}
	t.Actions = make([]uint64, last+tokens+1) // any token may be looked up in any row
	for i, cell := range cells {
		t.Actions[i] = uint64(cell.Value)<<t.TokenBits | uint64(cell.Column)
	}
}

func (t *Tables) packGotos(gotos *pack.Table) {
	offsets, cells := gotos.Pack()
	for state, offset := range offsets {
		t.Rows[state].Gotos = offset
	}
	t.Gotos = make([]uint64, len(cells))
	for i, cell := range cells {
		t.Gotos[i] = uint64(cell.Value)
	}
}
