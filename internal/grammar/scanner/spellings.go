package scanner

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/spec"
)

// A Spelling is a way to write a token in a mode. Without a text it stands for a pattern.
type Spelling struct {
	Text     string
	Mode     int
	Caseless bool
}

// Spellings returns those of each token.
func (a *Automaton) Spellings() [][]Spelling {
	g := a.Grammar
	byToken := make([][]Spelling, g.NumTokens)
	for i, rule := range g.Lexer.Rules {
		if rule.Token == spec.End {
			continue
		}
		s := Spelling{rule.Spelling, rule.Mode, rule.Caseless}
		// With a pattern such as (?i)select, the alias is still how the token is written.
		name := g.Symbols[rule.Token].String()
		if text, err := strconv.Unquote(name); err == nil && s.Text == "" && !a.isEndless[i] && a.winsOn(i, text) {
			s.Text, s.Caseless = text, a.winsOn(i, strings.ToUpper(text)) && a.winsOn(i, strings.ToLower(text))
		}
		byToken[rule.Token] = append(byToken[rule.Token], s)

		// A token may begin with a %skip that enters its mode, as a string does with its quote.
		for _, opening := range g.Lexer.Rules {
			if entry := (Spelling{Mode: opening.Mode}); opening.Token == spec.End && opening.Push == rule.Mode && s.Text == "" && !slices.Contains(byToken[rule.Token], entry) {
				byToken[rule.Token] = append(byToken[rule.Token], entry)
			}
		}
	}
	return byToken
}

func (a *Automaton) winsOn(rule int, text string) bool {
	winner, length := a.Match(a.Grammar.Lexer.Rules[rule].Mode, text)
	return winner == rule && length == len(text)
}
