package sentences

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/audit"
	"github.com/gaur-yacc/gaur/internal/automaton/shortest"
	"github.com/gaur-yacc/gaur/spec"
)

// A Status is what has become of a rule on a tour.
type Status uint8

// The statuses. The last three are known from the start.
const (
	Reached      Status = iota
	Untried             // more sentences may reach it
	NotFound            // the search has given it up
	NeverReduced        // it loses every conflict, or precedence has cut it off
	NeedsToken          // every sentence with it has the error token, or an avoided one
	Unreachable         // the start symbol does not lead to it
)

// A coverage knows the status of each rule, and the ways to those that are untried.
type coverage struct {
	*Language
	status  []Status        // by rule
	reached []spec.RuleID   // those with that status
	users   [][]spec.RuleID // by nonterminal: the rules that have it, and that a sentence can use

	// distance counts, by nonterminal, the rules from it down to an untried one, that one
	// included. It is 0 where there is none, and nil once a status has changed.
	distance []int
}

func newCoverage(l *Language, start int) coverage {
	c := coverage{Language: l, status: slices.Repeat([]Status{Unreachable}, len(l.g.Rules)), users: make([][]spec.RuleID, len(l.g.Symbols))}
	root := l.g.Starts[start]
	c.spread(root, NeedsToken, func(spec.RuleID) bool { return true })
	// A cost as high as the error token's is either that token's, or that of an immense sentence.
	lacking := c.lackingSymbols()
	c.spread(root, NotFound, func(rule spec.RuleID) bool { return lacking[rule] == 0 })
	c.spread(root, Untried, func(rule spec.RuleID) bool { return l.ways.RestCosts[rule][0] < shortest.ErrorCost })
	losers, cutOff := audit.DeadRules(l.a)
	for _, rule := range slices.Concat(losers, cutOff) {
		if c.status[rule] == Untried {
			c.status[rule] = NeverReduced
		}
	}
	for _, rule := range l.g.Starts { // which the parser accepts by, and never reduces
		c.status[rule] = Reached
	}
	for rule, status := range c.status {
		for _, symbol := range l.g.Rules[rule].RHS {
			if status == Untried && !l.g.IsToken(symbol) {
				c.users[symbol] = append(c.users[symbol], spec.RuleID(rule))
			}
		}
	}
	return c
}

// lackingSymbols counts, by rule, the symbols that derive nothing without an avoided token.
func (c *coverage) lackingSymbols() []int {
	lacking, uses := make([]int, len(c.g.Rules)), make([][]int, len(c.g.Symbols))
	var complete []int
	for id, rule := range c.g.Rules {
		for _, symbol := range rule.RHS {
			if c.ways.Yields.Cost[symbol] >= shortest.ErrorCost {
				lacking[id], uses[symbol] = lacking[id]+1, append(uses[symbol], id)
			}
		}
		if lacking[id] == 0 {
			complete = append(complete, id)
		}
	}
	for ; len(complete) > 0; complete = complete[1:] {
		lhs := c.g.Rules[complete[0]].LHS
		for _, id := range uses[lhs] {
			if lacking[id]--; lacking[id] == 0 {
				complete = append(complete, id)
			}
		}
		uses[lhs] = nil
	}
	return lacking
}

// spread gives a status to the rules that a root leads to, by way of usable ones.
func (c *coverage) spread(root spec.RuleID, status Status, isUsable func(spec.RuleID) bool) {
	seen := make([]bool, len(c.g.Symbols))
	for queue := []spec.RuleID{root}; len(queue) > 0; queue = queue[1:] {
		if !isUsable(queue[0]) {
			continue
		}
		c.status[queue[0]] = status
		for _, symbol := range c.g.Rules[queue[0]].RHS {
			if !seen[symbol] {
				seen[symbol], queue = true, append(queue, c.ways.RulesOf[symbol]...)
			}
		}
	}
}

func (c *coverage) settle(rule spec.RuleID, status Status) {
	if c.status[rule] == status {
		return
	}
	if c.status[rule], c.distance = status, nil; status == Reached {
		c.reached = append(c.reached, rule)
	}
}

// measure fills in distance, breadth first from the untried rules.
func (c *coverage) measure() {
	c.distance = make([]int, len(c.g.Symbols))
	var queue []spec.SymbolID
	reach := func(rule spec.RuleID, distance int) {
		if lhs := c.g.Rules[rule].LHS; c.distance[lhs] == 0 && c.status[rule] <= Untried {
			c.distance[lhs], queue = distance, append(queue, lhs)
		}
	}
	for rule, status := range c.status {
		if status == Untried {
			reach(spec.RuleID(rule), 1)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, rule := range c.users[queue[0]] {
			reach(rule, c.distance[queue[0]]+1)
		}
	}
}
