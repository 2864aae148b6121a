package conflicts

import (
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/render/origins"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/lalr"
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
		Decision  *decisionJSON `json:"decision,omitempty"`
	}
	decisionJSON struct {
		Input    *sentenceJSON `json:"input"`
		Readings []readingJSON `json:"readings"`
	}
	readingJSON struct {
		Text    string `json:"text"`
		Present bool   `json:"present"`
		Fix     *int   `json:"fix"`
	}
	hiddenJSON struct {
		State   lalr.StateID  `json:"state"`
		Token   string        `json:"token"`
		Rule    spec.RuleID   `json:"rule"`
		Refuses *sentenceJSON `json:"refuses"`
		Fixes   []fixJSON     `json:"fixes"`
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
		Allow []string   `json:"allow,omitempty"`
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
	entry := groupJSON{number, group.Cause().String(), len(group.Conflicts), newSentenceJSON(g, group.Refused), group.Settled, nil, newFixesJSON(r, group.Fixes), group.Advice, nil}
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
	if d := group.Decision; d != nil {
		entry.Decision = &decisionJSON{Input: newSentenceJSON(g, &d.Input)}
		for _, reading := range d.Readings {
			made := readingJSON{strings.TrimPrefix(reading.Text, "as "), reading.IsPresent, nil}
			if reading.Fix >= 0 {
				made.Fix = &reading.Fix
			}
			entry.Decision.Readings = append(entry.Decision.Readings, made)
		}
	}
	return entry
}

func newFixesJSON(r *fix.Analysis, fixes []fix.Fix) []fixJSON {
	list := []fixJSON{}
	for _, f := range fixes {
		entry := fixJSON{f.Kind, f.Title, f.Notes, f.Cures, f.IsSafe(), f.Caveat(), nil, newEditsJSON(r.Source, f.Edits)}
		if f.IsDecision() && !f.IsAlternative {
			entry.Allow = f.Needs.Names()
		}
		list = append(list, entry)
	}
	return list
}

func newHiddenJSON(r *fix.Analysis) (list []hiddenJSON) {
	g := r.Automaton.Grammar
	for _, h := range r.Hidden {
		list = append(list, hiddenJSON{h.State, g.Name(h.Token), h.Rule, newSentenceJSON(g, &h.Refused), newFixesJSON(r, h.Fixes)})
	}
	return list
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
