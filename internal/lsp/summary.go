package lsp

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
	"github.com/gaur-yacc/gaur/spec"
)

// maxSentence is how many tokens of a sentence are shown.
const maxSentence = spell.MaxContext

// A summary is what hover tells of the strings that a symbol derives.
type summary struct {
	first    []spec.SymbolID
	nullable bool

	shortest []spec.SymbolID // the first symbols of a list that derives a shortest string
	cost     int             // of that string, or analysis.NoCost
}

// summarise asks the grammar, or else works it out for an inlined nonterminal, which
// the grammar no longer has.
func (r *reading) summarise(name *index.Name, known map[*index.Name]summary) summary {
	if s, ok := known[name]; ok {
		return s
	}
	s := summary{cost: analysis.NoCost}
	if id := spec.SymbolID(name.ID); name.ID != index.NoID {
		s = summary{slices.Collect(r.sets().First(id).All()), r.sets().Nullable(id), []spec.SymbolID{id}, r.yields().Cost[id]}
	}
	known[name] = s // for one that is in its own rules, which is an error
	for _, alternative := range name.Alternatives {
		one := r.summariseSequence(alternative, known)
		s.first, s.nullable = append(s.first, one.first...), s.nullable || one.nullable
		if one.cost < s.cost {
			s.shortest, s.cost = one.shortest, one.cost
		}
	}
	slices.Sort(s.first)
	s.first = slices.Compact(s.first)
	known[name] = s
	return s
}

func (r *reading) summariseSequence(names []*index.Name, known map[*index.Name]summary) summary {
	s := summary{nullable: true}
	for _, name := range names {
		next := r.summarise(name, known)
		if s.nullable {
			s.first, s.nullable = append(s.first, next.first...), next.nullable
		}
		if s.cost == analysis.NoCost || next.cost == analysis.NoCost {
			s.cost = analysis.NoCost
		} else if s.cost = analysis.AddCosts(s.cost, next.cost); next.cost > 0 && len(s.shortest) <= maxSentence {
			s.shortest = append(s.shortest, next.shortest...)
		}
	}
	return s
}

// sentence spells the shortest string of a summary, if it has any.
func (r *reading) sentence(s summary) (_ string, ok bool) {
	g, yields := r.grammar, r.yields()
	if s.cost == analysis.NoCost {
		return "", false
	}
	var tokens []spec.SymbolID
	pending := slices.Clone(s.shortest) // a stack, so in reverse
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
