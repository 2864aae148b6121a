package conflicts

import (
	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/render/origins"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/spec"
)

// The form of the groups in gaur explain --json, which docs/conflicts.md describes.
type (
	groupJSON struct {
		Group     int           `json:"group"`
		Cause     string        `json:"cause"`
		Conflicts int           `json:"conflicts"`
		Refuses   *sentenceJSON `json:"refuses"`
		Settled   bool          `json:"settledWhileParsing"`
		Rules     []ruleJSON    `json:"rules"`
		Fixes     []fixJSON     `json:"fixes"`
		Advice    string        `json:"advice,omitempty"`
	}
	sentenceJSON struct {
		Tokens []string `json:"tokens"`
		Start  string   `json:"start"`
	}
	ruleJSON struct {
		Rule    spec.RuleID `json:"rule"`
		Text    string      `json:"text"`
		Written string      `json:"written,omitempty"`
		placeJSON
	}
	fixJSON struct {
		Kind  fix.Kind   `json:"kind"`
		Title string     `json:"title"`
		Notes []string   `json:"notes"`
		Cures bool       `json:"cures"`
		Safe  bool       `json:"safe"`
		Doubt string     `json:"doubt,omitempty"`
		Edits []editJSON `json:"edits"`
	}
	editJSON struct {
		Start placeJSON `json:"start"`
		End   placeJSON `json:"end"`
		Text  string    `json:"text"`
	}
	placeJSON struct {
		Line   int `json:"line"`
		Column int `json:"column"`
	}
)

func newGroupJSON(r *fix.Analysis, group *fix.Group, number int) groupJSON {
	g := r.Automaton.Grammar
	entry := groupJSON{number, group.Cause().String(), len(group.Conflicts), newSentenceJSON(g, group.Refused), group.Settled, nil, []fixJSON{}, group.Advice}
	listed := map[spec.RuleID]bool{}
	list := func(id spec.RuleID) {
		if pos := g.Rules[id].Pos; !listed[id] {
			listed[id], entry.Rules = true, append(entry.Rules, ruleJSON{id, g.RuleString(id), origins.Text(g, id), placeJSON{pos.Line, pos.Column}})
		}
	}
	for _, id := range group.Reduces {
		list(id)
	}
	for _, item := range group.Shifts {
		list(item.Rule)
	}
	for _, f := range group.Fixes {
		entry.Fixes = append(entry.Fixes, fixJSON{f.Kind, f.Title, f.Notes, f.Cures, f.IsSafe(), f.Doubt, newEditsJSON(r.Source, f.Edits)})
	}
	return entry
}

func newSentenceJSON(g *spec.Grammar, s *sentences.Sentence) *sentenceJSON {
	if s == nil {
		return nil
	}
	return &sentenceJSON{spell.Exact(g, s.Tokens), g.Name(s.StartSymbol(g))}
}

func newEditsJSON(file *source.File, edits []source.Edit) []editJSON {
	place := func(offset int) (p placeJSON) {
		p.Line, p.Column = file.Position(offset)
		return p
	}
	list := []editJSON{}
	for _, e := range edits {
		list = append(list, editJSON{place(e.Start), place(e.End), e.Text})
	}
	return list
}
