// Package audit finds what is wrong with an automaton beside its conflicts: rules that
// the parser never reduces, lists of empty items, and counts that %expect has wrong.
// Package check words these for the user, and package fix must not bring any.
package audit

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// EmptyItem reports whether a rule adds to a list an item that can be empty, as
// many: one many does if one can. That is the commonest kind of cycle.
func EmptyItem(g *spec.Grammar, sets *lalr.Sets, id spec.RuleID) (item spec.SymbolID, ok bool) {
	rule := &g.Rules[id]
	rhs := slices.DeleteFunc(slices.Clone(rule.RHS), func(s spec.SymbolID) bool { return g.Symbols[s].IsMidRule() })
	switch {
	case len(rhs) != 2 || rhs[0] == rhs[1]:
		return 0, false
	case rhs[0] == rule.LHS:
		return rhs[1], sets.Nullable(rhs[1])
	}
	return rhs[0], rhs[1] == rule.LHS && sets.Nullable(rhs[0])
}
