package scanner

import (
	"go/scanner"
	"go/token"
	"slices"

	"github.com/gaur-yacc/gaur/spec"
)

// reportLosers reports each rule that wins on no text. a must not be minimised yet.
func (b *builder) reportLosers(a *Automaton, inAutomaton []bool) {
	wins, firstMatch := make([]bool, len(b.rules)), make([]int, len(b.rules))
	for id, s := range slices.Backward(a.States) {
		for _, rule := range b.matches[id] {
			wins[rule], firstMatch[rule] = wins[rule] || rule == s.Accept, id+1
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
	code := slices.Clone(g.Go.Declarations)
	if g.Lexer.AtEnd != nil {
		code = append(code, g.Lexer.AtEnd.Code)
	}
	for _, rule := range b.rules {
		if delete(missing, rule.Token); rule.Action != nil {
			code = append(code, rule.Action.Code)
		}
		delete(missing, g.Symbols[rule.Token].Fallback)
	}
	var named map[string]bool
	for id, s := range g.Symbols[:g.NumTokens] {
		if !missing[spec.SymbolID(id)] {
			continue
		}
		if named == nil {
			named = namesIn(code)
		}
		if !named[s.Name] {
			b.report(spec.SeverityWarning, "never-lexed", s.Pos,
				"nothing produces the token %s: give it a rule in the %%lexer or, if other code makes it, write var _ = %[1]s in the grammar", s.Name)
		}
	}
}

func namesIn(code []spec.Code) map[string]bool {
	names := map[string]bool{}
	for _, c := range code {
		var s scanner.Scanner
		s.Init(token.NewFileSet().AddFile("", -1, len(c.Text)), []byte(c.Text), nil, 0)
		for _, kind, text := s.Scan(); kind != token.EOF; _, kind, text = s.Scan() {
			names[text] = names[text] || kind == token.IDENT
		}
	}
	return names
}
