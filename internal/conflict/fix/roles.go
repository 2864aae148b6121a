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

	// unknown is the token whose place is a guess, or End.
	unknown spec.SymbolID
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
		return o.afterOperand(rhs[1:], closes)
	case opens && closes && len(rhs) == 2:
		return role{rank: rankApplication, isInfix: true}
	case opens && closes:
		return role{isInfix: true} // e op e, which has no one rank
	case opens:
		return role{rank: rankPostfix}
	case closes:
		r := role{rank: o.prefixRank(rhs)}
		if r.rank == rankOpen && len(rhs) == 2 && o.g.IsToken(rhs[0]) && !isSpelt(o.g.Symbols[rhs[0]], openers) {
			r.unknown = rhs[0] // it may be like sizeof as well as like return
		}
		return r
	}
	return role{}
}

// afterOperand returns the role of a rule that has a token after its first operand.
func (o *operators) afterOperand(rest []spec.SymbolID, closes bool) role {
	words := 1
	for words < len(rest) && o.g.IsToken(rest[words]) {
		words++
	}
	first := o.g.Symbols[rest[0]]
	r := role{rank: o.conventions.phrase(rest[:words]), isInfix: closes, operator: rest[0]}
	switch {
	// Of what follows an operand and ends itself, only e IS NULL and the like are loose.
	case !closes && (r.rank != o.conventions.comparison() || !isSpelt(first, "NOT ! BANG "+wordComparisons)):
		r.rank = rankPostfix
	case len(rest) == 4 && isSpelt(first, "IF"): // Python's a if b else c
		r.rank = rankConditional
	case r.rank == rankUnknown:
		r.unknown = r.operator
	}
	return r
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
	case isSpelt(first, "[ LBRACKET LBRACK") && isSpelt(o.g.Symbols[last], "] RBRACKET RBRACK"): // an array type
		return rankUnary
	case isSpelt(first, "LET") && isSpelt(o.g.Symbols[last], "IN") && hasInfix(o.g, o.conventions.table[rankSequence]):
		return rankScope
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
			// One token cannot have the places of both '*' and '*' '*'.
			if k.right.isInfix && (k.right.rank != r.rank || k.right.unknown != spec.End) {
				r.rank, r.unknown = min(r.rank, k.right.rank), r.operator
			}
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

// isKnown reports whether convention has a place for both operators.
func (k clash) isKnown() bool { return k.left.unknown == spec.End && k.right.unknown == spec.End }

// isGuess reports whether no convention says which of the two binds tighter.
func (k clash) isGuess() bool {
	return !k.isKnown() && k.right.isInfix && k.left.operator != k.right.operator && (k.left.isInfix || k.left.unknown != spec.End)
}

// isInfixAt reports whether a conflict's token can be an infix operator there, by
// itself or as the op of e op e.
func (o *operators) isInfixAt(c lalr.Conflict) bool {
	return slices.ContainsFunc(o.a.States[c.State].Kernel, func(item lalr.Item) bool {
		if item.Dot != 1 || !o.roleOf(item.Rule).isInfix {
			return false
		}
		next := o.g.Rules[item.Rule].RHS[1]
		return next == c.Rival.Token || !o.g.IsToken(next) && o.firstSets().First(next).Has(c.Rival.Token)
	})
}
