package check

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/recipe"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// An option or an inlined symbol has no entry of its own on the parser's stack, and no
// reduction. This file finds the code that can tell.

// stackVariables are goyacc's that show the real stack, without their prefix.
var stackVariables = []string{"Dollar", "S", "pt", "p"}

func (l *linter) checkStackUses() {
	recipes, reach := detail.Of(l.Grammar).Recipes, l.reachBelow()
	warned := map[spec.Origin]bool{}
	for id := range recipes {
		r, rule := &recipes[id], &l.Rules[id]
		if r.IsFlat || warned[rule.Origin] {
			continue
		}
		problem := ""
		if symbol, found := looksPastInlined(&r.Phrase, reach, nil); found && !r.IsMidRule {
			problem = "an action of " + l.Name(symbol) + " looks below it on the stack, as $0 does"
		}
		for a := range r.WrittenActions() {
			if i := slices.IndexFunc(a.Names, l.showsStack); i >= 0 {
				problem = a.Names[i].Text + " shows the parser's stack"
			}
		}
		if problem == "" && l.Go.AfterReduce != nil && !r.IsMidRule && slices.ContainsFunc(r.Operands, isInlinedByName) {
			problem = "%after-reduce runs after each reduction"
		}
		if warned[rule.Origin] = problem != ""; problem != "" {
			l.warn("not-on-the-stack", aboutRule(l.Grammar, spec.RuleID(id),
				"%s, but the optional or inlined parts of this rule have no entry there and are never reduced; give them plain rules of their own", problem))
		}
	}
}

func isInlinedByName(o recipe.Operand) bool { return len(o.Phrases) > 0 && !o.IsShorthand }

func (l *linter) showsStack(name action.Name) bool {
	details := detail.Of(l.Grammar)
	return details.Variable(name.Text, l.Settings.Prefix, stackVariables...) != "" || strings.HasSuffix(name.Text, "Dollar") && !details.Scope.Declares(name.Text)
}

// reachBelow returns, for each symbol, how many entries below its own its actions may look at.
func (l *linter) reachBelow() []int {
	reach := make([]int, len(l.Symbols))
	for changed := true; changed; {
		changed = false
		for id, rule := range l.Rules {
			depth := l.reachOfOwnAction(&detail.Of(l.Grammar).Recipes[id])
			for i := 0; rule.Action != nil && i < len(rule.Action.Refs); i++ {
				if ref := rule.Action.Refs[i]; (ref.Kind == spec.SymbolValue || ref.Kind == spec.SymbolLocation) && ref.Index <= 0 {
					depth = max(depth, 1-ref.Index+rule.Action.Before-len(rule.RHS))
				}
			}
			for i, symbol := range rule.RHS {
				depth = max(depth, reach[symbol]-i)
			}
			if depth > reach[rule.LHS] {
				reach[rule.LHS], changed = depth, true
			}
		}
	}
	return reach
}

// reachOfOwnAction is the reach of what a rule's list of references does not show: yyDollar[0], and
// the $0 of a mid-rule action in an inlined alternative.
func (l *linter) reachOfOwnAction(r *recipe.Recipe) (depth int) {
	if r.Action == nil {
		return 0
	}
	for _, ref := range r.Action.Refs {
		if r.IsMidRule && ref.Kind.IsOperand() && ref.Index <= 0 {
			depth = max(depth, 1-ref.Index+r.Before-r.Skipped)
		}
	}
	for _, name := range r.Action.Names {
		if l.showsStack(name) && strings.HasPrefix(r.Action.Text[name.End:], "[0]") {
			depth = max(depth, 1+r.Before)
		}
	}
	return depth
}

// looksPastInlined finds a symbol in a phrase that looks as far down as an operand which is not just one
// entry of the stack. isEntry says that of each operand before the phrase.
func looksPastInlined(p *recipe.Phrase, reach []int, isEntry []bool) (spec.SymbolID, bool) {
	for _, o := range p.Operands {
		if len(o.Phrases) == 0 && slices.Contains(isEntry[max(len(isEntry)-reach[o.Symbol], 0):], false) {
			return spec.SymbolID(o.Symbol), true
		}
		for _, inner := range o.Phrases {
			if symbol, found := looksPastInlined(inner, reach, slices.Clip(isEntry)); found {
				return symbol, true
			}
		}
		isEntry = append(isEntry, !slices.ContainsFunc(o.Phrases, func(inner *recipe.Phrase) bool {
			return !inner.IsFlat || len(inner.Operands) != 1 || inner.Action != nil
		}))
	}
	return 0, false
}
