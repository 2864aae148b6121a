package fix

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A role is the part that a rule plays in expressions.
type role struct {
	rank     rank          // 0 if it is no operator
	isInfix  bool          // it has an operand at each end
	operator spec.SymbolID // the token after its first operand, or End if there is none
}

// isOperand reports whether a symbol can be a whole phrase of the nonterminal lhs,
// by rules of one symbol, so that the rules of lhs nest in that place.
func (d *draft) isOperand(symbol, lhs spec.SymbolID) bool {
	queue := []spec.SymbolID{symbol}
	for i := 0; i < len(queue) && !slices.Contains(queue[i:], lhs); i++ {
		for _, id := range d.rulesOf[queue[i]] {
			if rhs := d.g.Rules[id].RHS; len(rhs) == 1 && !d.g.IsToken(rhs[0]) && !slices.Contains(queue, rhs[0]) {
				queue = append(queue, rhs[0])
			}
		}
	}
	return slices.Contains(queue, lhs)
}

// operators classifies the rules of a draft.
type operators struct {
	*draft
	conventions *conventions
	roles       map[spec.RuleID]role
}

func newOperators(d *draft) *operators {
	return &operators{d, newConventions(d.g), map[spec.RuleID]role{}}
}

func (o *operators) roleOf(id spec.RuleID) role {
	r, ok := o.roles[id]
	if !ok {
		r = o.classify(&o.g.Rules[id])
		o.roles[id] = r
	}
	return r
}

func (o *operators) classify(rule *spec.Rule) role {
	rhs := slices.DeleteFunc(slices.Clone(rule.RHS), func(s spec.SymbolID) bool { return o.g.Symbols[s].IsMidRule() })
	if len(rhs) < 2 {
		return role{}
	}
	opens, closes := o.isOperand(rhs[0], rule.LHS), o.isOperand(rhs[len(rhs)-1], rule.LHS)
	switch {
	case opens && o.g.IsToken(rhs[1]):
		r := role{o.conventions.infix(rhs[1]), closes, rhs[1]}
		// Of what follows an operand and ends itself, only e IS NULL and the like are loose.
		if !closes && (r.rank != rankComparison || isSpelt(o.g.Symbols[rhs[1]], "< LT")) {
			r.rank = rankPostfix
		}
		return r
	case opens && closes && len(rhs) == 2:
		return role{rank: rankApplication, isInfix: true}
	case opens && closes:
		return role{isInfix: true} // e op e, which has no one rank
	case opens:
		return role{rank: rankPostfix}
	case closes:
		return role{rank: o.prefixRank(rhs)}
	}
	return role{}
}

// prefixRank returns the rank of a rule that only ends in an operand.
func (o *operators) prefixRank(rhs []spec.SymbolID) rank {
	first, last := o.g.Symbols[rhs[0]], rhs[len(rhs)-2]
	switch {
	case len(rhs) == 2 && (isSpelt(first, unaryOperators) || o.isOperatorClass(rhs[0])):
		return rankUnary
	case len(rhs) == 2 && isSpelt(first, "NOT"):
		return rankNot
	case isSpelt(first, "( LPAREN") && isSpelt(o.g.Symbols[last], ") RPAREN"): // a cast
		return rankUnary
	case len(rhs) == 3 && o.g.IsToken(last) && o.conventions.infix(last) == rankAssignment:
		return rankAssignment
	}
	return rankOpen
}

// A clash is a conflict over an operand, between the rule that ends with it and
// one that begins with it: e '+' e • against e • '*' e.
type clash struct {
	lalr.Conflict
	left, right role
	continued   spec.RuleID // the rule that has the role right
}

// asClash reports whether a conflict is one between operators.
func (o *operators) asClash(c lalr.Conflict) (k clash, ok bool) {
	k = clash{Conflict: c, left: o.roleOf(c.Rule)}
	if c.Rival.Kind != lalr.Shift || k.left.rank == 0 || k.left.rank == rankPostfix && !k.left.isInfix {
		return k, false
	}
	items := o.shiftItems(c)
	if slices.ContainsFunc(items, func(item lalr.Item) bool { return item.Dot > 1 }) {
		return k, false // a dangling else, or the like
	}
	for _, item := range items {
		if r := o.roleOf(item.Rule); item.Dot == 1 && r.rank != 0 && (k.right.rank == 0 || r.isInfix) {
			k.right, k.continued = r, item.Rule
		}
	}
	// The token may instead begin a nonterminal that follows the operand.
	for _, item := range o.a.States[c.State].Kernel {
		rhs := o.g.Rules[item.Rule].RHS
		if k.right.rank == 0 && item.Dot == 1 && len(rhs) > 1 && !o.g.IsToken(rhs[1]) && o.firstSets().First(rhs[1]).Has(c.Rival.Token) {
			k.right, k.continued = o.roleOf(item.Rule), item.Rule
		}
	}
	return k, k.right.rank != 0
}

// isGuess reports whether no convention says which of two infix operators binds tighter.
func (k clash) isGuess() bool {
	return k.left.isInfix && k.right.isInfix && k.left.operator != k.right.operator && (k.left.rank == rankUnknown || k.right.rank == rankUnknown)
}
