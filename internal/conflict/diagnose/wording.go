package diagnose

import (
	"fmt"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/spec"
)

// Stake returns a few words on what the group costs, for a line that sums it up.
func (g *Group) Stake(grammar *spec.Grammar) string {
	switch {
	case g.Settled:
		return "settled while parsing"
	case g.Refused != nil:
		return "the parser refuses " + Spell(grammar, *g.Refused)
	case grammar.Settings.GLR:
		return "the parser takes one of two parses"
	case !g.Searched:
		return "not searched for a refused input"
	}
	return "no refused input was found"
}

// Spell returns a sentence as gaur trace reads it, or words for the empty one.
func Spell(g *spec.Grammar, s sentences.Sentence) string {
	text := strings.Join(spell.Marked(g, s.Tokens, -1), " ")
	if len(s.Tokens) == 0 {
		text = "the empty input"
	}
	if len(g.Starts) > 1 {
		text += fmt.Sprintf(" (from the start symbol %s)", spell.Symbol(g, s.StartSymbol(g)))
	}
	return text
}
