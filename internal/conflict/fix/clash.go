package fix

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A clash is a contest over an operand, between the rule that ends with it and
// one that begins with it: e '+' e • against e • '*' e.
type clash struct {
	rule, continued spec.RuleID // the two rules
	token           spec.SymbolID
	left, right     role // theirs

	// hasRival reports that after a reduction another kind of rule may take the token and the operand that follows it.
	hasRival bool
}

// clashAt reports whether a rule and the shift of a token are operators that clash in a state.
func (d *draft) clashAt(state lalr.StateID, token spec.SymbolID, rule spec.RuleID) (k clash, ok bool) {
	k = clash{rule: rule, token: token, left: d.roleOf(rule)}
	items := d.itemsBefore(state, token)
	if !k.left.closes || slices.ContainsFunc(items, func(item lalr.Item) bool { return item.Dot > 1 }) {
		return k, false // a dangling else, or the like
	}
	isOnly := true // no other kind of rule needs the shift
	for _, item := range items {
		r := d.roleOf(item.Rule)
		isOnly = isOnly && item.Dot == 1 && r.isSpelt() && r.opens && (!ok || r.ranks == k.right.ranks)
		if item.Dot == 1 && r.opens && (!ok || r.closes) {
			k.right, k.continued, ok = r, item.Rule, true
		}
	}
	// The token may instead begin a nonterminal that follows the operand.
	for _, item := range d.a.States[state].Kernel {
		if rhs := d.g.Rules[item.Rule].RHS; !ok && item.Dot == 1 && d.roleOf(item.Rule).opens && d.firstSets().First(rhs[1]).Has(token) {
			k.right, k.continued, ok = d.roleOf(item.Rule), item.Rule, true
		}
	}
	// After the reduction the parse must be able to go on. It can if the operands are alike, and
	// no other rule has come as far, as s: e '-' e • '!' would have.
	isOnly = isOnly && !slices.ContainsFunc(d.a.States[state].Kernel, func(item lalr.Item) bool { return item.Dot > 1 && item.Rule != rule })
	operands := d.g.Rules[rule].RHS
	if last := operands[len(operands)-1]; !ok || !isOnly || d.g.Rules[k.continued].RHS[0] != last ||
		k.left.opens && operands[0] != last || d.g.Rules[k.continued].LHS != d.g.Rules[rule].LHS {
		k.right.standing = standing{}
	}
	k.hasRival = k.right.isSpelt() && d.hasRival(k.continued)
	return k, ok
}

// hasRival reports whether some state is just past the operator of a rule, and as far in a rule of another
// kind that can go on alike. So it is with e: e '+' • e beside s: e '+' • NAME. To reduce a * b before
// the '+' would hand the rest to that rule, and not only group the operators anew. So it would if
// precedence ends another kind of phrase before the operator, as s: PRINT e %prec HIGH may.
func (d *draft) hasRival(id spec.RuleID) bool {
	if d.rivalled == nil {
		d.rivalled = make([]bool, len(d.g.Rules))
		for i := range d.a.States {
			kernel := d.a.States[i].Kernel
			for _, own := range kernel {
				switch r := d.roleOf(own.Rule); {
				case !r.opens || !r.isSpelt() || d.rivalled[own.Rule]:
				case own.Dot == 1:
					d.rivalled[own.Rule] = slices.ContainsFunc(d.a.States[i].Resolutions, func(won lalr.Resolution) bool {
						return won.Token == r.operator && won.Choice == lalr.Reduce && d.g.Rules[won.Rule].LHS != d.g.Rules[own.Rule].LHS
					})
				case own.Dot == 2:
					d.rivalled[own.Rule] = slices.ContainsFunc(kernel, func(other lalr.Item) bool {
						isSameKind := other.Dot == 2 && d.roleOf(other.Rule) == r && d.g.Rules[other.Rule].LHS == d.g.Rules[own.Rule].LHS
						return !isSameKind && d.mayGoOnAlike(own, other)
					})
				}
			}
		}
	}
	return d.rivalled[id]
}

// hasOtherUse reports whether the token of a clash may follow the rule's left side as anything but
// an operator of that, as '[' does in decl: e '[' ']'. An input may then need the reduction.
func (d *draft) hasOtherUse(k clash) bool {
	lhs := d.g.Rules[k.rule].LHS
	for id := range lalr.StateID(len(d.a.States)) {
		state := &d.a.States[id]
		if first := state.Kernel[0]; first.Dot == 0 || d.g.Rules[first.Rule].RHS[first.Dot-1] != lhs {
			continue
		}
		if slices.ContainsFunc(state.Kernel, func(item lalr.Item) bool {
			rule := &d.g.Rules[item.Rule]
			if rule.LHS == lhs && (int(item.Dot) == len(rule.RHS) || item.Dot == 1 && rule.RHS[1] == k.token) {
				return false // the operator, or a phrase whose own uses are looked at here
			}
			for _, symbol := range rule.RHS[item.Dot:] {
				if d.firstSets().First(symbol).Has(k.token) {
					return true
				} else if !d.firstSets().Nullable(symbol) {
					return false
				}
			}
			return slices.ContainsFunc(state.Reductions, func(r lalr.Reduction) bool { return r.Lookahead.Has(k.token) })
		}) {
			return true
		}
	}
	return false
}

// mayGoOnAlike reports whether the next token may fail to tell two items apart.
func (d *draft) mayGoOnAlike(a, b lalr.Item) bool {
	var next [2]spec.SymbolID
	for i, item := range []lalr.Item{a, b} {
		rest := d.g.Rules[item.Rule].RHS[item.Dot:]
		if len(rest) == 0 || d.firstSets().Nullable(rest[0]) {
			return true
		}
		next[i] = rest[0]
	}
	other := d.firstSets().First(next[1])
	for token := range d.firstSets().First(next[0]).All() {
		if other.Has(token) {
			return true
		}
	}
	return false
}

// clashOf is clashAt for a conflict.
func (d *draft) clashOf(c lalr.Conflict) (clash, bool) {
	if c.Rival.Kind != lalr.Shift {
		return clash{}, false
	}
	return d.clashAt(c.State, c.Rival.Token, c.Rule)
}

// choice returns what the table makes of a clash, by the likelier places (0) or the others (1).
func (k clash) choice(place int) lalr.ActionKind {
	if rule, token := k.left.ranks[place], k.right.ranks[place]; rule < token || rule == token && groupsRight(rule) {
		return lalr.Shift
	}
	return lalr.Reduce
}

// votes returns what each language that has both operators makes of a clash, by its name. A level
// that groups counts as grouping to the left; C's = does not, but the table has that right and so overrules it.
func (k clash) votes() map[string]lalr.ActionKind {
	votes := map[string]lalr.ActionKind{}
	for i, language := range languages {
		if rule, token := k.left.standing[i], k.right.standing[i]; rule != 0 && rule < token {
			votes[language.name] = lalr.Shift
		} else if rule != 0 && token != 0 && (rule != token || rule != ungroupedLevels[i]) {
			votes[language.name] = lalr.Reduce
		}
	}
	return votes
}

// agreed returns the choice that needs no decision, or else Fail. Operators have one if they
// are spelt alike in two languages or more, and all of those order them as the table does.
func (k clash) agreed() lalr.ActionKind {
	choice, votes := k.choice(0), k.votes()
	isAgreed := len(votes) > 1 && !(k.hasRival && choice == lalr.Reduce)
	for _, vote := range votes {
		// C alone puts == below <. Its order lets a == b < c keep the reading that it has without precedence.
		isAgreed = isAgreed && (vote == choice || k.left.ranks[0] == rankOf["=="] && k.right.ranks[0] == rankOf["<"])
	}
	if isAgreed || k.isOpenEnded() {
		return choice
	}
	return lalr.Fail
}

// isOpenEnded reports whether the rule is a form such as if … else e, which takes in the
// operator that follows it. The parser reads it so without precedence too.
func (k clash) isOpenEnded() bool {
	return !k.left.opens && k.left.ranks[0] <= rankOf["{open}"] && k.choice(0) == lalr.Shift
}

// isClass reports whether a side is e op e, whose operators cannot be told apart.
func (k clash) isClass() bool { return k.left.ranks[0] == 0 || k.right.ranks[0] == 0 }

// forbidsShift reports whether the shift would be plainly wrong, as it makes 1 - 2 - 3 come out as 2.
func (k clash) forbidsShift() bool {
	return k.left.isListed && k.right.isListed && k.choice(0) == lalr.Reduce && k.choice(1) == lalr.Reduce || k.isClass() && k.left.isInfix()
}
