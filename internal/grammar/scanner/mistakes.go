package scanner

import (
	"iter"
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// reportLosers reports each rule that wins on no text. a must not be minimised yet.
func (b *builder) reportLosers(a *Automaton, inAutomaton []bool) {
	wins, firstMatch := make([]bool, len(b.rules)), make([]int, len(b.rules))
	for id, s := range slices.Backward(a.States) {
		for _, rule := range b.matches[id] {
			wins[rule], firstMatch[rule] = wins[rule] || slices.Contains(s.Winners(), rule), id+1
		}
	}
	var texts []string
	for i, rule := range b.rules {
		switch state := firstMatch[i] - 1; {
		case wins[i] || !inAutomaton[i]:
		case state == None:
			b.report(spec.SeverityWarning, "never-matched", rule.Pos, "this rule can never win, since it matches no text")
		default:
			if texts == nil {
				texts = a.shortestTexts()
			}
			winner := b.rules[a.States[state].Accept]
			name, advice := "%skip", ""
			if winner.Spelling == "" {
				advice = "; of two patterns the earlier wins"
			}
			if winner.Token != spec.End {
				name = b.grammar.Symbols[winner.Token].Name
			}
			b.report(spec.SeverityWarning, "never-matched", rule.Pos, "this rule can never win: all that it matches goes to other rules, as %q does to %s on line %d%s",
				texts[state], name, winner.Pos.Line, advice)
		}
	}
}

// reportMissingTokens reports each token that the rules need and nothing makes. One
// that the grammar's Go code names may come from an action, or a lexer around this one.
func (b *builder) reportMissingTokens() {
	g := b.grammar
	missing := map[spec.SymbolID]bool{}
	for _, rule := range g.Rules {
		for _, s := range rule.RHS {
			missing[s] = g.IsToken(s) && s > spec.Unknown
		}
	}
	for _, rule := range b.rules {
		delete(missing, rule.Token)
		delete(missing, g.Symbols[rule.Token].Fallback)
	}
	named := map[string]bool{}
	for a := range Actions(g.Lexer) {
		for _, name := range a.Names {
			named[name.Text] = true
		}
	}
	for id, s := range g.Symbols[:g.NumTokens] {
		if missing[spec.SymbolID(id)] && !named[s.Name] && !detail.Of(g).Scope.Mentions(s.Name) {
			b.report(spec.SeverityWarning, "never-lexed", s.Pos,
				"nothing produces the token %s: give it a rule in the %%lexer or, if other code makes it, write var _ = %[1]s in the grammar", s.Name)
		}
	}
}

// Actions yields those of a lexer's rules, and then that of its %eof.
func Actions(lexer *spec.Lexer) iter.Seq[*action.Action] {
	return func(yield func(*action.Action) bool) {
		for _, rule := range lexer.Rules {
			if rule.Action != nil && !yield(action.Of(rule.Action)) {
				return
			}
		}
		if lexer.AtEnd != nil {
			yield(action.Of(lexer.AtEnd))
		}
	}
}
