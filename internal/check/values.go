package check

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax/effects"
	"github.com/gaur-yacc/gaur/spec"
)

// checkValues reports typed rules whose actions leave $$ without a value.
func (l *linter) checkValues() {
	warned := map[spec.Origin]bool{} // once for all the rules that shorthand makes of one
	for id, rule := range l.Rules {
		lhs := l.Symbols[rule.LHS]
		if rule.Action == nil || rule.Action.Supplied || lhs.Tag.IsZero() || len(rule.RHS) > 0 && supplies(l.Symbols[rule.RHS[0]].Tag, lhs.Tag) {
			continue
		}
		if !warned[rule.Origin] && !setsOrLeaves(rule.Action) {
			warned[rule.Origin] = true
			subject := "the action of " + ruleName(l.Grammar, spec.RuleID(id))
			if lhs.IsMidRule() {
				subject = "this typed mid-rule action"
			}
			l.warnf(rule.Pos, "unset-value", "%s never sets $$", subject)
		}
	}
}

// supplies reports whether the copy of $1 that $$ begins as gives it a value.
func supplies(first, result spec.Tag) bool {
	if result.Member == "" {
		return first.Member == "" && first.Type == result.Type
	}
	return first.Member == result.Member || first.Member != "" && strings.HasPrefix(result.Member, first.Member+".")
}

// resultName stands for $$ when an action is read as Go.
const resultName = "yyVAL"

// startsAsZero follows $$ in the statement that spec puts before the action of a
// rule that begins with shorthand. It gives $$ no value of the user's.
const startsAsZero = " = gaur_zero_"

// maySetOrLeave is setsOrLeaves for code that is not Go, which gets the
// benefit of the doubt.
func maySetOrLeave(code string) bool {
	excuses := []string{resultName, "yyval", "$$", ">$", "return", "goto", "throw", "ERROR", "YYABORT", "YYACCEPT", "YYNOMEM"}
	return slices.ContainsFunc(excuses, func(word string) bool { return strings.Contains(code, word) })
}

// setsOrLeaves reports whether an action may set $$, or else never ends in a reduction.
// Where [spec.Action.SetsResult] must be sure of every path, a warning must be
// sure that there is none.
func setsOrLeaves(action *spec.Action) bool {
	if action.SetsResult {
		return true
	}
	var code strings.Builder
	done := 0
	for _, ref := range action.Refs {
		name := "x"
		switch ref.Kind {
		case spec.ResultValue:
			if !strings.HasPrefix(action.Text[ref.End:], startsAsZero) {
				name = resultName
			}
		case spec.RaiseError, spec.Accept, spec.Abort:
			name = "panic(0)"
		case spec.SourceLine:
			name = ""
		}
		code.WriteString(action.Text[done:ref.Start] + name)
		done = ref.End
	}
	code.WriteString(action.Text[done:])
	body, err := effects.Parse(code.String())
	if err != nil {
		return maySetOrLeave(code.String())
	}
	sets := strings.Contains(action.Text, resultName)
	isResult := func(name string) bool { return strings.HasSuffix(name, "VAL") } // under any prefix
	effects.Uses(body, isResult, func(u effects.Use) { sets = sets || u.MayChange(0) })
	return sets || effects.AlwaysLeaves(body)
}
