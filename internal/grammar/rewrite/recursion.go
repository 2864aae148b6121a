package rewrite

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/cycles"
	"github.com/gaur-yacc/gaur/spec"
)

// A component is a largest set of nonterminals that can all begin with each other.
type component struct {
	members []spec.SymbolID // in order

	// hidden reports that some rule leads to a member only past nullable symbols,
	// as "a: opt a 'x'" does.
	hidden bool
}

// removeLeftRecursion leaves alone the rules of each nonterminal that is not
// left-recursive. It works in rounds, because making hidden recursion plain brings
// new nonterminals, which may be left-recursive in their turn.
func (g *grammar) removeLeftRecursion() {
	for !g.exhausted() {
		components := g.leftRecursiveComponents()
		if len(components) == 0 {
			return
		}
		for _, c := range components {
			if c.hidden {
				g.expose(c.members)
			} else {
				g.removeIndirect(c.members)
			}
		}
	}
}

// corners returns the symbols that a body can begin with: up to the first that is not nullable.
func (g *grammar) corners(b body) body {
	if i := slices.IndexFunc(b, func(s spec.SymbolID) bool { return !g.symbols[s].nullable }); i >= 0 {
		return b[:i+1]
	}
	return b
}

func (g *grammar) leftRecursiveComponents() (components []*component) {
	view := &spec.Grammar{Symbols: make([]spec.Symbol, len(g.symbols)), NumTokens: g.source.NumTokens}
	for _, id := range g.nonterminals() {
		for _, b := range g.symbols[id].rules {
			view.Rules = append(view.Rules, spec.Rule{LHS: id, RHS: g.corners(b)})
		}
	}
	g.steps += g.size()
	finder := cycles.New(view, func(id spec.RuleID) []spec.SymbolID { return view.Rules[id].RHS })
	byRoot := map[spec.SymbolID]*component{}
	for id, rule := range view.Rules {
		if !finder.OnCycle(spec.RuleID(id)) {
			continue
		}
		root := finder.Component(rule.LHS)
		c := byRoot[root]
		if c == nil {
			c = &component{}
			byRoot[root], components = c, append(components, c)
		}
		if len(c.members) == 0 || c.members[len(c.members)-1] != rule.LHS {
			c.members = append(c.members, rule.LHS)
		}
		c.hidden = c.hidden || slices.ContainsFunc(rule.RHS[1:], func(s spec.SymbolID) bool { return finder.Component(s) == root })
	}
	return components
}

// removeIndirect is Paull's algorithm. Where a rule begins with an earlier member,
// that member's rules take its place, until only direct recursion is left:
//
//	s: a 'x' | 'y' ;            s: a 'x' | 'y' ;
//	a: s 'z' | 'w' ;    →       a: a 'x' 'z' | 'y' 'z' | 'w' ;
func (g *grammar) removeIndirect(members []spec.SymbolID) {
	isDone := map[spec.SymbolID]bool{}
	for _, id := range g.substitutionOrder(members) {
		var rules []body
		var substitute func(b body)
		substitute = func(b body) {
			if len(b) == 0 || !isDone[b[0]] {
				rules = append(rules, b)
				return
			}
			for _, start := range g.symbols[b[0]].rules {
				if !g.exhausted() {
					substitute(g.join(id, start, b[1:]))
				}
			}
		}
		for _, b := range g.symbols[id].rules {
			substitute(b)
		}
		if g.exhausted() {
			return
		}
		g.setRules(id, rules)
		g.removeDirect(id)
		isDone[id] = true
	}
}

// substitutionOrder puts last the members that most rules begin with, as their rules
// would be copied most often. With "expr: call | index" and "call: expr '(' ')'" and
// so on, taking expr first doubles the rules at each kind of expression.
func (g *grammar) substitutionOrder(members []spec.SymbolID) []spec.SymbolID {
	begun := map[spec.SymbolID]int{}
	for _, id := range members {
		for _, b := range g.symbols[id].rules {
			if len(b) > 0 {
				begun[b[0]]++
			}
		}
	}
	return slices.SortedStableFunc(slices.Values(members), func(a, b spec.SymbolID) int { return begun[a] - begun[b] })
}

// removeDirect turns left recursion into right recursion:
//
//	e: e '+' t | t ;    →       e: t e_tail ;
//	                            e_tail: '+' t e_tail | %empty ;
func (g *grammar) removeDirect(id spec.SymbolID) {
	var starts, repeats []body
	for _, b := range g.symbols[id].rules {
		switch {
		case len(b) == 0 || b[0] != id:
			starts = append(starts, b)
		case g.isNullable(b[1:]): // repeating the empty string would make the tail left-recursive
			repeats = append(repeats, g.nonemptyBodies(id, b[1:])...)
		default:
			repeats = append(repeats, b[1:])
		}
	}
	if len(repeats) == 0 {
		g.setRules(id, starts)
		return
	}
	tail := id // a list that starts empty is its own tail
	if len(starts) > 1 || len(starts[0]) > 0 {
		tail = g.add(id, "_tail", true)
	}
	withTail := func(bodies []body) (rules []body) {
		for _, b := range bodies {
			rules = append(rules, g.join(id, b, body{tail}))
		}
		return rules
	}
	g.setRules(id, withTail(starts))
	g.setRules(tail, append(withTail(repeats), nil))
}
