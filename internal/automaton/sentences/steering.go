package sentences

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// maxDistance is how far off an untried rule may be, to be steered towards. A longer way
// adds many tokens for one rule, which is better reached by a sentence of its own.
const maxDistance = 4

// A steering makes the choices of one deriver, so that its sentence has as many untried
// rules as it can.
type steering struct {
	*coverage
	taken map[spec.RuleID]bool // the rules that the sentence has

	// How many more rules it may choose, and how many more items it may add to lists.
	turns, items int

	// horizon is the greatest distance that it follows inside the present phrase. It shrinks on
	// the way to an untried rule, or that way could go round in a circle and never arrive.
	horizon int
}

// steer returns the steering for a sentence around a rule.
func (c *coverage) steer(target spec.RuleID, turns int) *steering {
	if c.distance == nil {
		c.measure()
	}
	return &steering{c, map[spec.RuleID]bool{target: true}, turns, c.random.IntN(1 + turns/4), maxDistance}
}

// ruleFor chooses an untried rule of a nonterminal, or else one on the way to some. The
// caller restores the horizon after the phrase.
func (s *steering) ruleFor(symbol spec.SymbolID) (_ spec.RuleID, ok bool) {
	if s.turns == 0 || s.distance[symbol] == 0 || s.distance[symbol] > s.horizon || len(s.ways.RulesOf[symbol]) == 1 {
		return 0, false
	}
	isNearer := func(next spec.SymbolID) bool { return 0 < s.distance[next] && s.distance[next] < s.distance[symbol] }
	var untried, nearer []spec.RuleID
	for _, rule := range s.ways.RulesOf[symbol] {
		if s.status[rule] == Untried && !s.taken[rule] {
			untried = append(untried, rule)
		} else if s.status[rule] <= Untried && slices.ContainsFunc(s.g.Rules[rule].RHS, isNearer) {
			nearer = append(nearer, rule)
		}
	}
	rules := untried
	if len(rules) == 0 {
		rules, s.horizon = nearer, s.distance[symbol]-1
	}
	if len(rules) == 0 {
		return 0, false
	}
	rule := rules[s.random.IntN(len(rules))]
	s.taken[rule], s.turns = true, s.turns-1
	return rule, true
}

// furtherItem chooses, among the readers of a symbol, one such as list: list • ',' item
// whose rest leads to untried rules. A grammar with hundreds of keywords for one place
// would else need a sentence for each.
func (s *steering) furtherItem(symbol spec.SymbolID, readers []lalr.Item) (_ lalr.Item, ok bool) {
	if s == nil || s.items == 0 {
		return lalr.Item{}, false
	}
	for _, item := range readers {
		rule := &s.g.Rules[item.Rule]
		rest := rule.RHS[item.Dot:]
		isList := (rule.LHS == symbol) != slices.Contains(rest, rule.LHS) // recursive on one side
		if isList && s.status[item.Rule] <= Untried && slices.ContainsFunc(rest, func(next spec.SymbolID) bool { return s.distance[next] > 0 }) {
			s.items--
			return item, true
		}
	}
	return lalr.Item{}, false
}
