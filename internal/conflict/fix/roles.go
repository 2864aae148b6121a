package fix

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A role is the part that a rule plays in expressions.
type role struct {
	opens, closes bool          // it begins with an operand, and ends with one
	operator      spec.SymbolID // the token after its first operand, or End

	// word is its entry in the table of operators. It is "" for a rule that is no
	// operator, and for e op e, which is as many as op has tokens.
	word string

	// isSpelt reports that the rule is the very operator of that entry: by its form, and
	// by the text of its token and not only by the name.
	isSpelt bool
}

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
	switch {
	case r.opens && d.g.IsToken(rhs[1]):
		r.operator = rhs[1]
		r.word, r.isSpelt = d.wordAfterOperand(rhs[1:], r.closes)
	case r.isInfix() && len(rhs) == 2:
		r.word = application
	case r.opens && !r.closes:
		r.word = unknownAfter
	case r.closes && !r.opens:
		r.word, r.isSpelt = d.prefixWord(rhs)
	}
	return r
}

// wordAfterOperand looks up a rule by what follows its first operand.
func (d *draft) wordAfterOperand(rest []spec.SymbolID, closes bool) (_ string, isSpelt bool) {
	word, isSure := spelling(d.g, rest[0])
	if len(rest) > 2 && d.g.IsToken(rest[1]) {
		if second, _ := spelling(d.g, rest[1]); isKnown(word + second) { // '<' '='
			return word + second, false
		}
	}
	if word == "||" && !d.hasToken("&&") {
		word = loneBars
	}
	switch {
	case !closes && isKnown("_"+word):
		return "_" + word, isSure
	case !closes && len(rest) == 1:
		return unknownAfter, false
	case isKnown(word):
		return word, isSure && closes && len(rest) == 2
	}
	// A variant of a sign, such as +. or ===, ranks as the sign does.
	for stem := word; stem != "" && strings.ToUpper(word) == word; stem = stem[:len(stem)-1] {
		if isKnown(stem) {
			return stem, false
		}
	}
	return unknownInfix, false
}

func (d *draft) hasToken(word string) bool {
	for token := spec.Unknown + 1; d.g.IsToken(token); token++ {
		if own, _ := spelling(d.g, token); own == word {
			return true
		}
	}
	return false
}

// prefixWord looks up a rule that only ends in an operand.
func (d *draft) prefixWord(rhs []spec.SymbolID) (_ string, isSpelt bool) {
	word, isSure := spelling(d.g, rhs[0])
	last, _ := spelling(d.g, rhs[len(rhs)-2])
	switch {
	case word == "let" || len(rhs) == 2 && isKnown(word+"_"):
		return word + "_", isSure && word != "let"
	case len(rhs) == 2 && !slices.Contains([]string{"return", "yield", "throw", "raise", "print", "do", "else"}, word):
		return unknownUnary, false
	case word+last == "()", word+last == "[]": // a cast, or the type of an array
		return unknownUnary, false
	}
	return openForm, false
}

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
		isOnly = isOnly && item.Dot == 1 && r.isSpelt && r.opens && (!ok || r.word == k.right.word)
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
	k.right.isSpelt = ok && isOnly && d.g.Rules[k.continued].RHS[0] == operands[len(operands)-1] &&
		(!k.left.opens || operands[0] == operands[len(operands)-1]) && d.g.Rules[k.continued].LHS == d.g.Rules[rule].LHS
	k.hasRival = k.right.isSpelt && d.hasRival(k.continued)
	return k, ok
}

// hasRival reports whether some state is just past the operator of a rule, and as far in a rule of another
// kind that can go on alike. So it is with e: e '+' • e beside s: e '+' • NAME. To reduce a * b before
// the '+' would hand the rest to that rule, and not only group the operators anew.
func (d *draft) hasRival(id spec.RuleID) bool {
	if d.rivalled == nil {
		d.rivalled = make([]bool, len(d.g.Rules))
		for i := range d.a.States {
			kernel := d.a.States[i].Kernel
			for _, own := range kernel {
				if r := d.roleOf(own.Rule); own.Dot == 2 && r.opens && r.isSpelt && !d.rivalled[own.Rule] {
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

// agreed returns the choice that needs no decision, or else Fail. Operators have one if
// they are spelt alike in two languages or more, and all of those order them alike.
func (k clash) agreed() lalr.ActionKind {
	if choice, voters := poll(k.left.word, k.right.word); voters > 1 && k.left.isSpelt && k.right.isSpelt && !(k.hasRival && choice == lalr.Reduce) {
		return choice
	}
	if k.isOpenEnded() {
		return lalr.Shift
	}
	return lalr.Fail
}

// isOpenEnded reports whether the rule is a form such as if … else e, which takes in any
// operator that follows it. The parser reads it so without precedence too.
func (k clash) isOpenEnded() bool {
	return k.left.word == "let_" || k.left.word == openForm && k.right.word != ";" && k.right.word != ","
}

// isClass reports whether a side is e op e, whose operators cannot be told apart.
func (k clash) isClass() bool { return k.left.word == "" || k.right.word == "" }

// forbidsShift reports whether the shift would be plainly wrong, as it makes 1 - 2 - 3 come out as 2.
func (k clash) forbidsShift() bool {
	choice, _ := poll(k.left.word, k.right.word)
	return choice == lalr.Reduce || k.isClass() && k.left.isInfix()
}
