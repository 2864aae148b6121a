package fix

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/spec"
)

// A role is the part that a rule plays in expressions.
type role struct {
	opens, closes bool          // it begins with an operand, and ends with one
	operator      spec.SymbolID // the token after its first operand, or End

	// ranks has its likelier place in the table of operators, and its other one. They are 0 for
	// a rule that is no operator, and for e op e, which is as many as op has tokens.
	ranks    [2]int
	isListed bool // the table has its word, and not only its form

	// standing is zero unless the rule is that very operator, by its form and by its spelling.
	standing standing
}

func (r role) isSpelt() bool { return r.standing != standing{} }

func (r role) isInfix() bool { return r.opens && r.closes }

func (d *draft) isOperand(symbol, lhs spec.SymbolID) bool {
	return cause.IsOperand(d.g, d.rulesOf, symbol, lhs)
}

func (d *draft) roleOf(id spec.RuleID) role {
	r, ok := d.roles[id]
	if !ok {
		r = d.classify(&d.g.Rules[id])
		d.roles[id] = r
	}
	return r
}

func (d *draft) classify(rule *spec.Rule) (r role) {
	rhs := slices.DeleteFunc(slices.Clone(rule.RHS), func(s spec.SymbolID) bool { return d.g.Symbols[s].IsMidRule() })
	if len(rhs) < 2 {
		return r
	}
	r.opens, r.closes = d.isOperand(rhs[0], rule.LHS), d.isOperand(rhs[len(rhs)-1], rule.LHS)
	// lookUp takes the first of some words that the table has, or else the form.
	lookUp := func(isExact bool, form string, words ...string) {
		i := slices.IndexFunc(words, func(word string) bool { return rankOf[word] != 0 })
		if r.isListed = i >= 0; r.isListed {
			form = words[i]
		}
		likely, other := places(d.g, form)
		if standingOf(likely) != (standing{}) || d.level(rule.PrecToken) != 0 {
			other = likely // there is no call to doubt it
		}
		if r.ranks = [2]int{rankOf[likely], rankOf[other]}; isExact && i == 0 {
			r.standing = standingOf(likely)
		}
	}
	switch {
	case r.opens && d.g.IsToken(rhs[1]):
		r.operator = rhs[1]
		if word, isSpelt := spelling(d.g, rhs[1]); !r.closes && (len(rhs) == 2 || rankOf["_"+word] != 0) {
			lookUp(isSpelt, "{postfix}", "_"+word)
		} else {
			lookUp(isSpelt && r.closes && len(rhs) == 3, "{infix}", word, word[:min(len(word), 1)]) // +. ranks as + does
		}
	case r.isInfix() && len(rhs) == 2:
		lookUp(false, "{application}")
	case r.opens && !r.closes:
		lookUp(false, "{postfix}")
	case r.closes && !r.opens:
		first, isSpelt := spelling(d.g, rhs[0])
		if last, _ := spelling(d.g, rhs[len(rhs)-2]); len(rhs) == 2 {
			lookUp(isSpelt, "{prefix}", first+"_")
		} else {
			lookUp(false, "{open}", first+last+"_", first+"_") // ()_ is a cast
		}
	}
	return r
}
