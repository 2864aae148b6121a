package lint

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// maxCycleShown is the number of nonterminals that a message names.
const maxCycleShown = 8

// A unitStep is a rule by which a nonterminal derives another alone, because
// the rest of the rule can be empty.
type unitStep struct {
	rule spec.RuleID
	to   spec.SymbolID
}

func (l *linter) unitSteps() [][]unitStep {
	sets, steps := lalr.NewSets(l.Grammar), make([][]unitStep, len(l.Symbols))
	for id, rule := range l.Rules {
		candidates := slices.DeleteFunc(slices.Clone(rule.RHS), sets.Nullable)
		if len(candidates) > 1 {
			continue
		} else if len(candidates) == 0 {
			candidates = rule.RHS
		}
		for _, symbol := range candidates {
			steps[rule.LHS] = append(steps[rule.LHS], unitStep{spec.RuleID(id), symbol})
		}
	}
	return steps
}

// A visit is a nonterminal on the path of the search for cycles.
type visit struct {
	symbol spec.SymbolID
	taken  int // of its steps

	// reported is the depth of the last visit up to this one that lies on a
	// cycle already shown, or 0.
	reported int
}

// checkCycles reports nonterminals that derive themselves. The cycles that it
// shows share no nonterminal, since there can be very many that do.
func (l *linter) checkCycles() {
	const unseen, done = 0, -1
	steps := l.unitSteps()
	depth := make([]int, len(l.Symbols)) // on the path, counting from 1
	var path []visit
	enter := func(symbol spec.SymbolID, reported int) {
		path = append(path, visit{symbol: symbol, reported: reported})
		depth[symbol] = len(path)
	}
	for root := range spec.SymbolID(len(l.Symbols)) {
		if depth[root] == unseen {
			enter(root, 0)
		}
		for len(path) > 0 {
			last := &path[len(path)-1]
			if last.taken == len(steps[last.symbol]) {
				depth[last.symbol], path = done, path[:len(path)-1]
				continue
			}
			to := steps[last.symbol][last.taken].to
			last.taken++
			if depth[to] == unseen {
				enter(to, last.reported)
			} else if depth[to] > last.reported {
				cycle := path[depth[to]-1:]
				l.reportCycle(cycle, steps[to][cycle[0].taken-1].rule)
				for i := range cycle {
					cycle[i].reported = depth[to] + i
				}
			}
		}
	}
}

func (l *linter) reportCycle(cycle []visit, firstRule spec.RuleID) {
	var names []string
	for _, v := range cycle[:min(len(cycle), maxCycleShown)] {
		names = append(names, l.Name(v.symbol))
	}
	if len(cycle) > maxCycleShown {
		names = append(names, "...")
	}
	l.warnf(l.Rules[firstRule].Pos, "cycle", "%s derives itself in a cycle (%s -> %[1]s), which makes the grammar ambiguous",
		names[0], strings.Join(names, " -> "))
}
