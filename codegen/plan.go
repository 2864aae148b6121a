package codegen

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/spec"
)

// An actionPlan says how an action keeps $$ and $1 apart, as yacc promises,
// though the driver has both in one slot of the stack.
//
// As a rule $$ stays in the slot, and the members of $1 that the action names
// are copied to locals. The flags are for actions where that will not do.
type actionPlan struct {
	*spec.Action
	number spec.RuleID
	rule   *spec.Rule // nil for the initial action

	// copiesResult leaves $1 in the slot and has $$ in yyVAL, to be stored when
	// the action ends. That is goyacc's way, for code that can tell the difference.
	copiesResult bool

	// seesWholeValues reports that the action names yyVAL, yyDollar or yyS.
	seesWholeValues bool

	// copiesFirst copies the whole of $1, where a tag is no plain member.
	copiesFirst bool

	// keepsValues copies the symbols' values off the stack, for a function literal
	// that may be called when the stack has moved on.
	keepsValues bool

	// pointsIntoStack reports that a pointer to a slot may outlive the parse, so
	// that the stack must not be wiped and used again.
	pointsIntoStack bool
}

// planActions returns a plan for each rule that has something to do.
func (g *generator) planActions() (plans []*actionPlan) {
	for id := range g.Rules {
		rule := &g.Rules[id]
		if rule.Action != nil && (strings.TrimSpace(rule.Action.Text) != "" || g.resetsResult(rule)) {
			plans = append(plans, g.planAction(spec.RuleID(id), rule))
		}
	}
	return plans
}

func (g *generator) planAction(id spec.RuleID, rule *spec.Rule) *actionPlan {
	p := &actionPlan{Action: rule.Action, number: id, rule: rule}
	for _, name := range []string{"yyVAL", "yyDollar", "yyS"} {
		if name = g.names.Of(name); driver.Mentions(p.Text, name) {
			p.seesWholeValues, p.copiesResult = true, true
			p.pointsIntoStack = p.pointsIntoStack || strings.Contains(p.Text, "&"+name+"[")
		}
	}
	firstFunc := driver.FirstMention(p.Text, "func")
	pointers := map[string]bool{} // members that are seen to hold one, perhaps in an interface
	for _, ref := range p.Refs {
		if isBoxed(ref.Tag) {
			continue // always a local
		}
		isResult := ref.Kind == spec.ResultValue || ref.Kind == spec.ResultLocation
		if takesAddress(p.Text[:ref.Start]) {
			// A local would have to be allocated each time, and the slot is
			// overwritten sooner than goyacc's $$.
			p.copiesResult = p.copiesResult || isResult || p.isFirst(ref)
			p.pointsIntoStack = p.pointsIntoStack || !isResult
		}
		if strings.HasPrefix(ref.Tag.Type, "*") || assignsAddress(p.Text[ref.End:]) {
			pointers[ref.Tag.Member] = true
		}
		if callsMethod(p.Text[ref.End:]) && !pointers[ref.Tag.Member] {
			// A value may remember its address, as a list.List does, and that of
			// goyacc's $$ never changes. A strings.Builder will not have a copy of $1 either.
			p.copiesResult = p.copiesResult || ref.Kind == spec.ResultValue ||
				p.isFirst(ref) && strings.Contains(ref.Tag.Type, "strings.Builder")
		}
		if 0 <= firstFunc && firstFunc < ref.Start {
			p.copiesResult = p.copiesResult || isResult
			p.keepsValues = p.keepsValues || p.isOwn(ref) && !p.seesWholeValues
		}
		p.copiesFirst = p.copiesFirst || ref.Kind == spec.SymbolValue && p.isFirst(ref) && !ref.Tag.Direct
	}
	p.copiesFirst = p.copiesFirst && !p.copiesResult
	return p
}

// isFirst reports whether ref is to the symbol whose slot $$ takes.
func (p *actionPlan) isFirst(ref spec.Ref) bool { return p.isOwn(ref) && p.offset(ref.Index) == 0 }

// isOwn reports whether ref is to a symbol that the reduction pops.
func (p *actionPlan) isOwn(ref spec.Ref) bool {
	return (ref.Kind == spec.SymbolValue || ref.Kind == spec.SymbolLocation) && p.offset(ref.Index) >= 0
}

// offset returns how far the slot of $n is from that of $$.
func (p *actionPlan) offset(n int) int { return n - 1 - (p.Before - len(p.rule.RHS)) }

// resetsResult reports whether $$ has a Go type for its tag and $1 has none, so
// that the box holds only what some earlier token left in it.
func (g *generator) resetsResult(rule *spec.Rule) bool {
	return isBoxed(g.Symbols[rule.LHS].Tag) && len(rule.RHS) > 0 && !isBoxed(g.Symbols[rule.RHS[0]].Tag)
}

// takesAddress reports whether code ends in the operator that takes an address.
func takesAddress(code string) bool {
	code, ok := strings.CutSuffix(strings.TrimRight(code, " \t\n("), "&")
	if !ok {
		return false
	}
	code = strings.TrimRight(code, " \t")
	last, _ := utf8.DecodeLastRuneInString(code)
	isBinary := unicode.IsLetter(last) || unicode.IsDigit(last) || strings.ContainsRune("_$)]'&", last)
	return !isBinary || strings.HasSuffix(code, "return")
}

// callsMethod reports whether code begins with selectors and a call, as in .a.b(.
func callsMethod(code string) bool {
	rest := strings.TrimLeftFunc(code, func(r rune) bool { return r == '.' || r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) })
	selectors := code[:len(code)-len(rest)]
	return strings.HasPrefix(selectors, ".") && !strings.HasSuffix(selectors, ".") && strings.HasPrefix(rest, "(")
}

// assignsAddress reports whether code begins with = &.
func assignsAddress(code string) bool {
	value, ok := strings.CutPrefix(strings.TrimLeft(code, " \t"), "=")
	return ok && strings.HasPrefix(strings.TrimLeft(value, " \t\n"), "&")
}
