// Package tables encodes an automaton as the arrays that the driver reads.
// runtime/tables.go describes them.
package tables

import (
	"math/bits"

	"github.com/gaur-yacc/gaur/codegen/internal/pack"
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
}

// A Row describes a state, or an action that is no shift.
type Row struct {
	Actions, Gotos    int // offsets
	Rule, LHS, Length int // the default reduction
	Mixed             int // 1 if it has both shifts and other actions
}

// TokenNumber returns the number by which a running parser knows a token.
func TokenNumber(token spec.SymbolID) int { return int(token) + 1 }

// Build encodes a.
func Build(a *lalr.Automaton) *Tables {
	g := a.Grammar
	t := &Tables{TokenBits: bits.Len(uint(g.NumTokens)), Rows: make([]Row, len(a.States)+2)}
	failRow, acceptRow := len(a.States), len(a.States)+1
	reductionRows := map[spec.RuleID]int{}

	var actions, gotos pack.Table
	var entries []pack.Entry
	for id := range a.States {
		state := &a.States[id]
		entries = entries[:0]
		shifts := 0
		for _, action := range state.Actions {
			var row int
			switch action.Kind {
			case lalr.Shift:
				row = int(action.To())
				shifts++
			case lalr.Fail:
				row = failRow
			case lalr.Accept:
				row = acceptRow
			case lalr.Reduce:
				if row = reductionRows[action.Rule()]; row == 0 {
					row = len(t.Rows)
					reductionRows[action.Rule()] = row
					t.Rows = append(t.Rows, reduction(g, action.Rule()))
				}
			}
			entries = append(entries, pack.Entry{Column: int32(TokenNumber(action.Token)), Value: int32(row)})
		}
		actions.Add(entries)
		if state.Default != 0 {
			t.Rows[id] = reduction(g, state.Default)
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
