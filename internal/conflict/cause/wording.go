package cause

import (
	"fmt"
	"slices"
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

// A Phrase is a part of a sentence, Tokens[From:To], under the name of its symbol.
type Phrase struct {
	Name     string
	From, To int
}

// Contrast spells a sentence twice, each time with a phrase marked that only one of two
// parses has: expr(NUM '*' NUM) '+' NUM, and NUM '*' expr(NUM '+' NUM). The phrases of
// a parse come inner ones first. It returns those that it has marked, of which one may
// be missing, and reports whether the parses differ.
func Contrast(g *spec.Grammar, tokens []spec.SymbolID, parses [2][]Phrase) (readings [2]string, marked [2]*Phrase, differ bool) {
	for side, own := range parses {
		// A phrase with other bounds says more than one with another name.
		for _, byName := range []bool{false, true} {
			i := slices.IndexFunc(own, func(p Phrase) bool {
				return p.From < p.To && !slices.ContainsFunc(parses[1-side], func(other Phrase) bool {
					return other.From == p.From && other.To == p.To && (!byName || other.Name == p.Name)
				})
			})
			if marked[side] == nil && i >= 0 {
				marked[side] = &own[i]
			}
		}
		words := spell.Symbols(g, tokens)
		if p := marked[side]; p != nil {
			words[p.From] = p.Name + "(" + words[p.From]
			words[p.To-1] += ")"
		}
		readings[side], differ = strings.Join(words, " "), differ || marked[side] != nil
	}
	return readings, marked, differ
}

// maxContrasted is the length of the longest example whose readings are spelt out.
const maxContrasted = 60

// Readings is Contrast for the two parses of an ambiguous example, the rival's first.
func Readings(g *spec.Grammar, e *Example) (readings [2]string, marked [2]*Phrase, differ bool) {
	if len(e.Derivations) != 2 || len(e.Tokens) > maxContrasted {
		return readings, marked, false
	}
	var parses [2][]Phrase
	for side, d := range e.Derivations {
		for _, node := range slices.Backward(append([]*Node{d.Tree}, descendants(d.Tree)...)) {
			if !g.IsToken(node.Symbol) {
				parses[side] = append(parses[side], Phrase{spell.Symbol(g, node.Symbol), node.From, node.To})
			}
		}
	}
	return Contrast(g, e.Tokens, parses)
}
