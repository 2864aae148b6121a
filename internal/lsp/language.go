package lsp

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/analysis"
	"github.com/gaur-yacc/gaur/internal/index"
	"github.com/gaur-yacc/gaur/internal/render/spell"
	"github.com/gaur-yacc/gaur/spec"
)

// maxSentence is how many tokens of a sentence are shown.
const maxSentence = spell.MaxContext

// A language is what hover tells of the strings that a symbol derives.
type language struct {
	first    []spec.SymbolID
	nullable bool

	shortest []spec.SymbolID // the first symbols of a list that derives a shortest string
	cost     int             // of that string, or analysis.NoCost
}

// languageOf asks the grammar, or else works it out for an inlined nonterminal, which
// the grammar no longer has.
func (r *reading) languageOf(name *index.Name, known map[*index.Name]language) language {
	if l, ok := known[name]; ok {
		return l
	}
	l := language{cost: analysis.NoCost}
	if id := spec.SymbolID(name.ID); name.ID != index.NoID {
		l = language{slices.Collect(r.sets().First(id).All()), r.sets().Nullable(id), []spec.SymbolID{id}, r.yields().Cost[id]}
	}
	known[name] = l // for one that is in its own rules, which is an error
	for _, alternative := range name.Alternatives {
		one := r.languageOfSequence(alternative, known)
		l.first, l.nullable = append(l.first, one.first...), l.nullable || one.nullable
		if one.cost < l.cost {
			l.shortest, l.cost = one.shortest, one.cost
		}
	}
	slices.Sort(l.first)
	l.first = slices.Compact(l.first)
	known[name] = l
	return l
}

func (r *reading) languageOfSequence(names []*index.Name, known map[*index.Name]language) language {
	l := language{nullable: true}
	for _, name := range names {
		next := r.languageOf(name, known)
		if l.nullable {
			l.first, l.nullable = append(l.first, next.first...), next.nullable
		}
		if l.cost == analysis.NoCost || next.cost == analysis.NoCost {
			l.cost = analysis.NoCost
		} else if l.cost = analysis.AddCosts(l.cost, next.cost); next.cost > 0 && len(l.shortest) <= maxSentence {
			l.shortest = append(l.shortest, next.shortest...)
		}
	}
	return l
}

// sentence spells a shortest string of a language, if it has any.
func (r *reading) sentence(l language) (_ string, ok bool) {
	g, yields := r.grammar, r.yields()
	if l.cost == analysis.NoCost {
		return "", false
	}
	var tokens []spec.SymbolID
	pending := slices.Clone(l.shortest) // a stack, so in reverse
	slices.Reverse(pending)
	for len(pending) > 0 && len(tokens) <= maxSentence {
		symbol := pending[len(pending)-1]
		switch pending = pending[:len(pending)-1]; {
		case yields.Cost[symbol] == 0: // its derivation may be huge, and has no tokens
		case g.IsToken(symbol):
			tokens = append(tokens, symbol)
		default:
			for _, child := range slices.Backward(g.Rules[yields.Rule[symbol]].RHS) {
				pending = append(pending, child)
			}
		}
	}
	return strings.Join(spell.Marked(g, tokens, -1), " "), true
}
