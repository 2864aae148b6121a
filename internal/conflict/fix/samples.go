package fix

import (
	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// compare runs the parsers before and after a fix on sentences that are likely to
// tell them apart. It stops early only if it finds a loss, whatever the budget.
func (g *groupSearch) compare(later *draft, reshaped []string, isRewritten bool) *sentences.Comparison {
	before, after := g.root.language, later.language
	g.spent -= before.Steps + after.Steps
	defer func() { g.spent += before.Steps + after.Steps }()

	c := sentences.Compare(before, after, reshaped)
	if g.refused != nil {
		c.Try(*g.refused)
	}
	for _, conflict := range g.Conflicts[:min(len(g.Conflicts), g.sentences)] {
		for _, e := range conflict.Examples {
			c.Try(sentences.NewSentence(g.root.g, e.Start, e.Tokens))
		}
	}
	gone, kept, fresh := g.root.changedChoices(later, isRewritten)
	sample := func(l *sentences.Language, choices []simulate.Choice, most int, try func(sentences.Sentence)) {
		const mostForOne = 400
		stride := len(choices)/most + 1
		for i := 0; i < len(choices) && c.Lost == nil && g.ctx.Err() == nil; i += stride {
			for _, s := range l.Through(choices[i], min(most/len(choices)+1, mostForOne)) {
				try(s)
			}
		}
	}
	sample(before, gone, g.sentences, c.Try)
	if isRewritten {
		sample(after, fresh, g.sentences/2, c.TryNew)
		sample(before, kept, g.sentences/4, c.Try)
		rules := len(g.root.g.Rules)
		for i := 0; i < g.sentences/4 && c.Lost == nil; i++ {
			if s, ok := before.Using(spec.RuleID(i*max(rules*4/g.sentences, 1)%rules), nil); ok {
				c.Try(s)
			}
		}
	}
	return c
}

// changedChoices returns the sides of the conflicts that a later draft no longer
// has, of those that it still has, and of what precedence has newly settled in it.
// Where precedence has settled a conflict, only the side that has lost can matter.
func (d *draft) changedChoices(later *draft, isRewritten bool) (gone, kept, fresh []simulate.Choice) {
	byState := !isRewritten
	open := later.signatures(later.a.Conflicts, byState)
	chosen := later.resolutions(true)
	for _, c := range d.a.Conflicts {
		sides, s := sentences.Sides(c), d.signature(c, byState)
		switch winner, isSettled := chosen[s]; {
		case open[s]:
			kept = append(kept, sides[:]...)
		case isSettled && winner == lalr.Shift:
			gone = append(gone, sides[1])
		case isSettled && winner == lalr.Reduce:
			gone = append(gone, sides[0])
		default:
			gone = append(gone, sides[:]...)
		}
	}
	if !isRewritten {
		return gone, nil, nil // no other cell of the table has changed
	}
	settled := d.resolutions(false)
	for id := range lalr.StateID(len(later.a.States)) {
		for _, r := range later.a.States[id].Resolutions {
			if choice, ok := settled[later.contest(id, r.Token, r.Rule, false)]; !ok || choice != r.Choice {
				fresh = append(fresh, sentences.Shift(later.a, id, r.Token), sentences.Reduction(id, r.Token, r.Rule))
			}
		}
	}
	return gone, kept, fresh
}
