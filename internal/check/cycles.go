package check

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/audit"
	"github.com/gaur-yacc/gaur/internal/grammar/cycles"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// maxCycleShown is the number of nonterminals that a message names.
const maxCycleShown = 8

// checkCycles reports nonterminals that derive themselves. It shows one cycle
// for each set of them that derive one another, since there can be very many.
func (l *linter) checkCycles() {
	sets := lalr.NewSets(l.Grammar)
	// A rule derives a symbol alone if the rest of it can be empty.
	finder := cycles.New(l.Grammar, func(rule spec.RuleID) []spec.SymbolID {
		rhs := l.Rules[rule].RHS
		switch needed := slices.DeleteFunc(slices.Clone(rhs), sets.Nullable); len(needed) {
		case 0:
			return rhs
		case 1:
			return needed
		}
		return nil
	})
	reported := map[spec.SymbolID]bool{}
	for rule := range spec.RuleID(len(l.Rules)) {
		if component := finder.Component(l.Rules[rule].LHS); !reported[component] && finder.OnCycle(rule) {
			reported[component] = true
			l.reportCycle(finder.Through(rule))
		}
		if item, ok := audit.EmptyItem(l.Grammar, sets, rule); ok {
			l.warn("empty-item", aboutRule(l.Grammar, rule, "%s is a list of %s, which can be empty, so any number of empty items fit anywhere in it",
				l.Name(l.Rules[rule].LHS), l.Name(item)))
		}
	}
}

func (l *linter) reportCycle(cycle []spec.RuleID) {
	var names []string
	for _, rule := range cycle[:min(len(cycle), maxCycleShown)] {
		names = append(names, l.Name(l.Rules[rule].LHS))
	}
	if len(cycle) > maxCycleShown {
		names = append(names, "...")
	}
	l.warnf(l.Rules[cycle[0]].Pos, "cycle", "%s derives itself in a cycle (%s -> %[1]s), which makes the grammar ambiguous",
		names[0], strings.Join(names, " -> "))
}
