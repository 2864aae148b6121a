package check

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/recipe"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/spec"
)

// checkValues reports typed rules whose actions leave $$ without a value.
func (l *linter) checkValues() {
	warned := map[spec.Origin]bool{} // once for all the rules that shorthand makes of one
	for id, rule := range l.Rules {
		lhs, r := l.Symbols[rule.LHS], &detail.Of(l.Grammar).Recipes[id]
		if !r.IsFlat && !r.IsMidRule {
			l.checkInlinedValues(&r.Phrase)
		}
		if r.Action == nil || r.Action.Supplied || lhs.Tag.IsZero() || !r.IsMidRule && len(r.Operands) > 0 && l.supplies(r.Operands[0].Tag, lhs.Tag) {
			continue
		}
		if !warned[rule.Origin] && !setsOrLeaves(r.Action) {
			warned[rule.Origin] = true
			subject := "the action of " + ruleName(l.Grammar, spec.RuleID(id))
			if lhs.IsMidRule() {
				subject = "this typed mid-rule action"
			}
			l.warnf(rule.Pos, "unset-value", "%s never sets $$", subject)
		}
	}
}

// checkInlinedValues is checkValues for the inlined alternatives in a phrase.
func (l *linter) checkInlinedValues(outer *recipe.Phrase) {
	for p := range outer.All() {
		for i := 0; !p.IsFlat && i < len(p.Operands); i++ {
			tag := spec.Tag{Member: p.Operands[i].Tag.Member, Type: p.Operands[i].Tag.Type}
			for _, inner := range p.Operands[i].Phrases {
				isSupplied := len(inner.Operands) > 0 && l.supplies(inner.Operands[0].Tag, tag)
				if a := inner.Action; a != nil && !a.Supplied && !tag.IsZero() && !isSupplied && !setsOrLeaves(a) {
					l.warnf(spec.Pos{Line: inner.Line, Column: 1}, "unset-value", "the action of this inlined rule never sets $$")
				}
			}
		}
	}
}

// supplies reports whether $$ may start with the value of $1.
func (l *linter) supplies(first action.Tag, result spec.Tag) bool {
	if first.Member != "" && result.Member != "" {
		return first.Member == result.Member || strings.HasPrefix(result.Member, first.Member+".")
	}
	scope := &detail.Of(l.Grammar).Scope
	return first.Type != "" && result.Type != "" && (scope.Same(first.Type, result.Type) != declared.No || scope.IsInterface(result.Type) == declared.Yes)
}

// setsOrLeaves reports whether an action may set $$, or else never ends in a reduction.
// Where SetsResult must be sure of every path, a warning must be sure that there is none.
func setsOrLeaves(a *action.Action) bool {
	setsRef := func(ref action.Ref) bool { return ref.Kind == action.ResultValue && ref.MayChange(0) }
	setsName := func(name action.Name) bool {
		return name.Text == "yyVAL" || name.Text == "yyval" || strings.HasSuffix(name.Text, "VAL") && name.MayChange(0) // under any prefix
	}
	isUnclear := a.Body == nil && a.MayEndParse // as code in another language is
	return a.AlwaysLeaves || isUnclear || slices.ContainsFunc(a.Refs, setsRef) || slices.ContainsFunc(a.Names, setsName)
}
