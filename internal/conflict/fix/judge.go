package fix

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/conflict/diagnose"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/diff"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// judge decides whether an attempt that has removed conflicts is a fix, and if so
// adds it to the group.
func (g *groupSearch) judge(t attempt) {
	f := Fix{Kind: t.steps[0].kind, Cures: len(t.left) == 0}
	var titles, reshaped []string
	mayReread := false
	for _, s := range t.steps {
		titles, reshaped, mayReread = append(titles, s.title), append(reshaped, s.reshaped...), mayReread || s.mayReread
		f.Changes, f.Notes, f.Doubt = append(f.Changes, s.changes...), append(f.Notes, s.notes...), cmp.Or(f.Doubt, s.doubt)
	}
	f.Title = strings.Join(titles, ", and ")
	f.Title = strings.ToUpper(f.Title[:1]) + f.Title[1:]

	last := t.steps[len(t.steps)-1]
	// A sentence is forgone only while a conflict is left to show that all is not well.
	c := g.compare(t.draft, reshaped, len(reshaped) > 0 || last.reorders, last.mayForgo && len(t.draft.a.Conflicts) > 0)
	if c.Lost != nil {
		g.Harmful = cmp.Or(g.Harmful, &Harm{f.Title, *c.Lost})
		return
	}
	cured := g.Refused != nil && c.Accepts(*g.Refused)
	if !cured && last.kind != Operators && len(t.draft.a.Conflicts) >= len(g.root.a.Conflicts) {
		return // the conflicts have only gone among those of another group
	}
	result := t.draft
	if lower := result.lowerExpect(); len(lower.edits) > 0 && t.steps[0].flag == "" {
		result, f.Changes = g.build(result, &lower), append(f.Changes, lower.changes...)
	}
	if result == nil || t.steps[0].flag == "" && g.bringsFaults(result) {
		return
	}
	if f.Edits = result.history[len(result.history)-1]; len(result.history) > len(g.root.history)+1 {
		f.Edits = diff.Edits(g.root.text(), result.text())
	}
	if c.Reread != nil && !mayReread {
		f.Doubt = cmp.Or(f.Doubt, "Check that the new reading is the one that you want.")
	}
	if last.reorders && !cured && c.Reread == nil {
		return // the move has changed nothing
	}
	f.Notes = slices.Concat(g.effectOnInputs(c, cured), f.Notes)
	g.Fixes, g.results = append(g.Fixes, f), append(g.results, result)
}

func (g *groupSearch) bringsFaults(result *draft) bool {
	before, after := g.root.faults(), result.faults()
	for i := range before {
		if after[i] > before[i] {
			return true
		}
	}
	return false
}

// compare runs the parsers before and after a fix on sentences that are likely to
// tell them apart. It stops early only if it finds a loss, whatever the budget.
func (g *groupSearch) compare(later *draft, reshaped []string, isRewritten, mayForgo bool) *sentences.Comparison {
	before, after := g.root.language, later.language
	g.spent -= before.Steps + after.Steps
	defer func() { g.spent += before.Steps + after.Steps }()

	c := sentences.Compare(before, after, reshaped)
	c.MayForgo = mayForgo
	if g.Refused != nil {
		c.Try(*g.Refused)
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

// effectOnInputs words what a comparison has found.
func (g *groupSearch) effectOnInputs(c *sentences.Comparison, cured bool) (notes []string) {
	grammar := g.root.g
	if cured {
		notes = append(notes, "The parser then accepts "+diagnose.Spell(grammar, *g.Refused)+".")
	}
	if c.Forgone != nil {
		notes = append(notes, "The parser still refuses "+diagnose.Spell(grammar, *c.Forgone)+", and the new levels rule out its parse.")
	}
	if r := c.Reread; r != nil {
		return append(notes, fmt.Sprintf("It changes how some inputs are read: %s becomes %s.", bracket(grammar, r.Tokens, r.Before), bracket(grammar, r.Tokens, r.After)))
	}
	return append(notes, "No input was found that is read differently.")
}

// bracket spells a sentence with one phrase marked, as in expr(NUM '*' NUM) '+' NUM.
func bracket(g *spec.Grammar, tokens []spec.SymbolID, p *sentences.Phrase) string {
	words := spell.Symbols(g, tokens)
	if p != nil {
		words[p.From] = spell.Symbol(g, p.Symbol) + "(" + words[p.From]
		words[p.To-1] += ")"
	}
	return strings.Join(words, " ")
}
