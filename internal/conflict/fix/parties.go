package fix

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// maxParties bounds the nonterminals that steps are proposed for.
const maxParties = 12

// The parties to some conflicts are the nonterminals that a step might change.
type parties struct {
	// The left sides of the rules that compete: first those to be reduced, and then
	// those that the shift would begin.
	competing []spec.SymbolID

	// Those, and then the left sides of the other rules that are known to be at work.
	nonterminals []spec.SymbolID

	// The rules in which the parses of an example differ, or nil if there is none.
	derived []spec.RuleID
}

func addParty(list []spec.SymbolID, symbol spec.SymbolID) []spec.SymbolID {
	if len(list) == maxParties || slices.Contains(list, symbol) {
		return list
	}
	return append(list, symbol)
}

func (d *draft) partiesTo(conflicts []lalr.Conflict) (p parties) {
	for _, rule := range reducedIn(conflicts) {
		p.competing = addParty(p.competing, d.g.Rules[rule].LHS)
	}
	var others []spec.SymbolID
	for _, c := range conflicts {
		for _, item := range d.shiftItems(c) {
			if lhs := d.g.Rules[item.Rule].LHS; item.Dot == 0 {
				p.competing = addParty(p.competing, lhs)
			} else {
				others = addParty(others, lhs)
			}
		}
	}
	p.nonterminals = slices.Clone(p.competing)
	for _, symbol := range others {
		p.nonterminals = addParty(p.nonterminals, symbol)
	}
	return p
}

// addDerivations adds the nonterminals in which the parses of some examples differ.
func (p *parties) addDerivations(d *draft, examples []cause.Example) {
	var pending []*cause.Node
	for _, e := range examples {
		for _, derivation := range e.Derivations {
			pending = append(pending, derivation.Tree)
		}
	}
	for ; len(pending) > 0; pending = pending[1:] {
		if node := pending[0]; !node.Leaf {
			p.nonterminals, pending = addParty(p.nonterminals, d.g.Rules[node.Rule].LHS), append(pending, node.Children...)
			p.derived = append(p.derived, node.Rule)
		}
	}
}

// reducedIn returns the rules that some conflicts could reduce, in order.
func reducedIn(conflicts []lalr.Conflict) (rules []spec.RuleID) {
	for _, c := range conflicts {
		if rules = append(rules, c.Rule); c.Rival.Kind == lalr.Reduce {
			rules = append(rules, c.Rival.Rule())
		}
	}
	slices.Sort(rules)
	return slices.Compact(rules)
}

// shiftItems returns the items that would shift a conflict's token, with the dot before it.
func (d *draft) shiftItems(c lalr.Conflict) []lalr.Item {
	if c.Rival.Kind == lalr.Reduce {
		return nil
	}
	return d.itemsBefore(c.State, c.Rival.Token)
}

func (d *draft) itemsBefore(state lalr.StateID, token spec.SymbolID) (items []lalr.Item) {
	if to, ok := d.a.States[state].Next(token); ok {
		for _, item := range d.a.States[to].Kernel {
			items = append(items, lalr.Item{Rule: item.Rule, Dot: item.Dot - 1})
		}
	}
	return items
}

// mayBecomeShift reports whether the token of a conflict between two reductions comes just
// after the left side of one of them in some rule, which would shift it if that were inlined.
func (d *draft) mayBecomeShift(c lalr.Conflict) bool {
	a, b := d.g.Rules[c.Rule].LHS, d.g.Rules[c.Rival.Rule()].LHS
	return a != b && slices.ContainsFunc(d.g.Rules, func(r spec.Rule) bool {
		for i := 1; i < len(r.RHS); i++ {
			if (r.RHS[i-1] == a || r.RHS[i-1] == b) && (r.RHS[i] == c.Rival.Token || !d.g.IsToken(r.RHS[i]) && d.firstSets().First(r.RHS[i]).Has(c.Rival.Token)) {
				return true
			}
		}
		return false
	})
}

// isRecursive reports whether a nonterminal stands in one of its own rules.
func (d *draft) isRecursive(symbol spec.SymbolID) bool {
	return slices.ContainsFunc(d.rulesOf[symbol], func(id spec.RuleID) bool { return slices.Contains(d.g.Rules[id].RHS, symbol) })
}

// followers returns the symbols that come after a nonterminal in the rules that use it.
func (d *draft) followers(symbol spec.SymbolID) (list []spec.SymbolID) {
	for _, rule := range d.g.Rules {
		if i := slices.Index(rule.RHS, symbol); i >= 0 {
			list = append(list, rule.RHS[i+1:]...)
		}
	}
	return list
}
