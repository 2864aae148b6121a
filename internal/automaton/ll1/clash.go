package ll1

import (
	"fmt"
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/cycles"
	"github.com/gaur-yacc/gaur/spec"
)

// maxCycleSteps bounds all searches for cycles together. A ring of n
// nonterminals, each with a clash, would otherwise be listed n times.
const maxCycleSteps = 1_000_000

// A Cause is why one token cannot choose among rules.
type Cause string

// The causes. A clash that has several is given the first.
const (
	LeftRecursion Cause = "left recursion"
	CommonPrefix  Cause = "common prefix"
	NullableRule  Cause = "nullable rule"
)

// A Clash is the cells of one nonterminal that hold the same several rules for
// the same cause.
type Clash struct {
	Nonterminal spec.SymbolID
	Tokens      []spec.SymbolID
	Rules       []spec.RuleID
	Cause       Cause

	// Culprits holds the rules that the cause is about. For left recursion they
	// are the cycle, in order; for a common prefix, two that have it; for a
	// nullable rule, the one that is predicted by what follows.
	Culprits []spec.RuleID

	// Prefix is what the two culprits begin with. It is empty if they begin with
	// different symbols, which derive the same token.
	Prefix []spec.SymbolID

	// Unfinished says that Culprits has only the first rule of its cycle, because
	// the searches for earlier cycles took all the steps allowed.
	Unfinished bool
}

// Clashes returns the clashes in the order of their nonterminals and tokens.
func (t *Table) Clashes() (clashes []Clash) {
	recursion := cycles.New(t.Grammar, func(rule spec.RuleID) []spec.SymbolID {
		corners, _ := t.leftCorners(rule)
		return corners
	})
	for symbol, row := range t.rows {
		known := map[string]int{} // indexes into clashes
		for _, c := range row {
			if len(c.Rules) < 2 {
				continue
			}
			key := fmt.Sprint(c.Rules, c.byFirst)
			if _, ok := known[key]; !ok {
				known[key] = len(clashes)
				clashes = append(clashes, t.diagnose(spec.SymbolID(symbol), c, recursion))
			}
			clash := &clashes[known[key]]
			clash.Tokens = append(clash.Tokens, c.Token)
		}
	}
	return clashes
}

func (t *Table) diagnose(nonterminal spec.SymbolID, c Cell, recursion *cycles.Finder) Clash {
	clash := Clash{Nonterminal: nonterminal, Rules: c.Rules}
	switch i := slices.IndexFunc(c.Rules, recursion.OnCycle); {
	case i >= 0:
		clash.Cause = LeftRecursion
		if recursion.Steps < maxCycleSteps {
			clash.Culprits = recursion.Through(c.Rules[i])
		} else {
			corners, _ := t.leftCorners(c.Rules[i])
			clash.Culprits, clash.Unfinished = c.Rules[i:i+1], !slices.Contains(corners, nonterminal)
		}
	case c.byFirst >= 2:
		clash.Cause = CommonPrefix
		clash.Culprits, clash.Prefix = t.longestPrefix(c.Rules[:c.byFirst])
	default:
		clash.Cause, clash.Culprits = NullableRule, c.Rules[c.byFirst:c.byFirst+1]
	}
	return clash
}

// longestPrefix returns the two rules that agree for longest, and on what.
func (t *Table) longestPrefix(rules []spec.RuleID) (pair []spec.RuleID, prefix []spec.SymbolID) {
	rhs := func(rule spec.RuleID) []spec.SymbolID { return t.Grammar.Rules[rule].RHS }
	sorted := slices.Clone(rules)
	slices.SortStableFunc(sorted, func(a, b spec.RuleID) int { return slices.Compare(rhs(a), rhs(b)) })
	pair = rules[:2]
	for i := 1; i < len(sorted); i++ {
		a, b, n := rhs(sorted[i-1]), rhs(sorted[i]), 0
		for n < min(len(a), len(b)) && a[n] == b[n] {
			n++
		}
		if n > len(prefix) {
			pair, prefix = []spec.RuleID{min(sorted[i-1], sorted[i]), max(sorted[i-1], sorted[i])}, a[:n]
		}
	}
	return pair, prefix
}
