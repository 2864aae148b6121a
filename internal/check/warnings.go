package check

import (
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A linter collects the warnings of one grammar.
type linter struct {
	*spec.Grammar
	rulesOf   [][]spec.RuleID // by symbol
	reachable []bool          // by symbol
	used      []bool          // by symbol
	duplicate []bool          // by rule: an earlier one is the same
	warnings  spec.Diagnostics
	given     map[spec.Diagnostic]bool
}

// warnings returns what is legal in a grammar but probably a mistake. It leaves out
// what needs an automaton if a is nil.
func warnings(g *spec.Grammar, a *lalr.Automaton) spec.Diagnostics {
	l := &linter{Grammar: g, rulesOf: analysis.RulesOf(g), given: map[spec.Diagnostic]bool{}}
	l.checkTokens()
	l.checkReachable()
	l.checkCycles()
	l.checkDuplicates()
	l.checkValues()
	l.checkHandlers()
	l.checkStackUses()
	if g.Lexer != nil {
		l.checkLoneScanners()
	}
	if a != nil {
		l.checkReduced(a)
		l.checkPrecedence(a)
		l.checkLoops(a)
		l.checkFeedback(a)
		l.checkOtherTags(a)
	}
	return l.warnings
}

// Loops returns the warnings of inputs on which the parser would never end.
func Loops(a *lalr.Automaton) spec.Diagnostics {
	return slices.DeleteFunc(warnings(a.Grammar, a), func(d spec.Diagnostic) bool { return d.Code != "parser-loops" })
}

func (l *linter) warnf(pos spec.Pos, code, format string, args ...any) {
	l.warn(code, l.Diagnosticf(pos, format, args...))
}

// warn drops a repeat, as comes of the rules that shorthand makes of one.
func (l *linter) warn(code string, d spec.Diagnostic) {
	if d.Severity, d.Code = spec.SeverityWarning, code; !l.given[d] {
		l.warnings, l.given[d] = append(l.warnings, d), true
	}
}

// ruleName words a rule for a message.
func ruleName(g *spec.Grammar, id spec.RuleID) string {
	if g.Symbols[g.Rules[id].LHS].IsMidRule() {
		return "this mid-rule action"
	}
	if written := g.Rules[id].Origin.Text; written != "" && written != spell.Rule(g, id) {
		return "the rule (" + written + "), as (" + spell.Rule(g, id) + "),"
	}
	return "the rule (" + spell.Rule(g, id) + ")"
}

func (l *linter) checkTokens() {
	l.used = make([]bool, len(l.Symbols))
	mark := func(symbols ...spec.SymbolID) {
		for _, symbol := range symbols {
			l.used[symbol] = true
		}
	}
	for _, rule := range l.Rules {
		mark(rule.RHS...)
		mark(rule.PrecToken)
	}
	if l.Lexer != nil {
		for _, rule := range l.Lexer.Rules {
			l.used[rule.Token] = l.used[rule.Token] || rule.Action != nil // which may make another token of it
		}
	}
	for _, message := range l.Settings.Messages {
		mark(message.Example...)
	}
	for id := spec.Unknown + 1; l.IsToken(id); id++ {
		symbol := l.Symbols[id]
		if !l.used[id] && symbol.Fallback == spec.End && symbol.Code != 0 { // that one names the end of the input
			l.warnf(symbol.Pos, "unused-token", "the token %s is never used", symbol.Name)
		}
		if !strings.ContainsAny(symbol.Name[:1], `'"`) && !token.IsIdentifier(symbol.Name) {
			l.warnf(symbol.Pos, "no-constant", "the token %s gets no constant, since its name is no Go identifier", symbol.Name)
		}
	}
}

func (l *linter) checkReachable() {
	l.reachable = make([]bool, len(l.Symbols))
	for queue := slices.Clone(l.Starts); len(queue) > 0; queue = queue[1:] {
		l.reachable[l.Rules[queue[0]].LHS] = true
		for _, symbol := range l.Rules[queue[0]].RHS {
			if !l.reachable[symbol] {
				l.reachable[symbol], queue = true, append(queue, l.rulesOf[symbol]...)
			}
		}
	}
	for id, rules := range l.rulesOf {
		if symbol := spec.SymbolID(id); len(rules) > 0 && !l.reachable[symbol] && l.Rules[rules[0]].Origin.Kind == spec.Written {
			l.warnf(l.Rules[rules[0]].Pos, "unreachable", "the nonterminal %s is unreachable: no start symbol leads to it", l.Name(symbol))
		}
	}
}

// checkPrecedence reports each precedence, of a token or from a %prec, that
// takes part in no resolution.
func (l *linter) checkPrecedence(a *lalr.Automaton) {
	tokenSettles, ruleSettles := make([]bool, l.NumTokens), map[spec.Pos]bool{} // by its %prec, which the rules made of one share
	for id := range a.States {
		for _, r := range a.States[id].Resolutions {
			tokenSettles[r.Token], tokenSettles[l.Rules[r.Rule].PrecToken], ruleSettles[l.Rules[r.Rule].PrecPos] = true, true, true
		}
	}
	for id, symbol := range l.Symbols[:l.NumTokens] {
		if symbol.Precedence.Level != 0 && l.used[id] && !tokenSettles[id] {
			l.warnf(symbol.Precedence.Pos, "useless-precedence", "the precedence of %s settles no conflict", symbol)
		}
	}
	for _, rule := range l.Rules {
		switch symbol := l.Symbols[rule.PrecToken]; {
		case rule.PrecPos == spec.Pos{}, rule.PrecToken == spec.End, ruleSettles[rule.PrecPos], !l.reachable[rule.LHS]:
		case symbol.Precedence.Level == 0:
			l.warnf(rule.PrecPos, "useless-precedence", "%%prec %s settles no conflict, since %[1]s has no precedence", symbol)
		case tokenSettles[rule.PrecToken]: // or else the token's own warning covers it
			l.warnf(rule.PrecPos, "useless-precedence", "%%prec %s settles no conflict of this rule", symbol)
		}
	}
}
