package fix

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Precedence compares a rule with a token, wherever they meet. That is too little where a
// word is an operator and a part of another rule too. The cure then takes sentences out of
// the grammar, and so is left to the author.

// narrowerAdvice is for an operand that an operator's own token is to end, as IN does in
// FOR expr IN expr. It returns "" for any other group.
func (g *groupSearch) narrowerAdvice() string {
	d, lead := g.root, g.Conflicts[g.Lead].Conflict
	rule, token := &d.g.Rules[lead.Rule], lead.Rival.Token
	isOperator := func(item lalr.Item) bool { return item.Dot == 1 && d.roleOf(item.Rule).isInfix() }
	if g.Refused == nil || len(rule.RHS) == 0 || d.roleOf(lead.Rule).closes || !slices.ContainsFunc(d.shiftItems(lead), isOperator) {
		return ""
	}
	for id := range spec.RuleID(len(d.g.Rules)) {
		rhs := d.g.Rules[id].RHS
		if i := slices.Index(rhs, rule.LHS); i >= 0 && i+1 < len(rhs) && rhs[i+1] == token && !d.roleOf(id).isInfix() {
			operand, word := spell.Symbol(d.g, rule.RHS[len(rule.RHS)-1]), spell.Symbol(d.g, token)
			return word + " is an operator of " + operand + ", and it also ends an operand in " + typeset.Printable(d.ruleName(id)) +
				". Use a narrower nonterminal than " + operand + " before it there, such as a target whose rules leave out " + word + "."
		}
	}
	return ""
}

// isOverOperands reports whether the group is an ambiguity between operators alone.
// More lookahead is then beside the point.
func (g *groupSearch) isOverOperands() bool {
	d := g.root
	// SIZEOF '(' type ')' ends where the operand of a cast begins.
	awaitsOperand := func(item lalr.Item) bool {
		return item.Dot > 1 && int(item.Dot) == len(d.g.Rules[item.Rule].RHS)-1 && d.roleOf(item.Rule).closes
	}
	return g.cause == cause.Ambiguity && !slices.ContainsFunc(g.own, func(c lalr.Conflict) bool {
		if c.Rival.Kind == lalr.Reduce {
			return !d.roleOf(c.Rule).closes || !d.roleOf(c.Rival.Rule()).closes
		}
		return !d.roleOf(c.Rule).closes && !slices.ContainsFunc(d.a.States[c.State].Kernel, awaitsOperand)
	})
}

// advise says what to do about operators for which there is no cure.
func (g *groupSearch) advise() {
	if g.Advice != "" || slices.ContainsFunc(g.Fixes, func(f Fix) bool { return f.Cures }) || g.Unfinished || !g.isOverOperands() {
		return
	}
	why := "No precedence was found that settles this and keeps every sentence."
	if c := g.own[0]; c.Rival.Kind == lalr.Reduce {
		why = typeset.Printable("Precedence cannot choose between " + g.root.ruleName(c.Rival.Rule()) + " and " + g.root.ruleName(c.Rule) + ", which end alike.")
	}
	g.Advice = why + " Split the expressions into layers, such as cond and expr, so that each operand holds only the operators that may stand there:" +
		" see \"Layers\" in the manual."
}
