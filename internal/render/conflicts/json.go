package conflicts

import (
	"encoding/json"
	"io"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/lalr"
)

// The form of gaur explain --json, which docs/conflicts.md describes.
type (
	conflictJSON struct {
		State     int           `json:"state"`
		Token     string        `json:"token"`
		Kind      string        `json:"kind"`
		Ambiguous bool          `json:"ambiguous"`
		Cause     string        `json:"cause"`
		Group     int           `json:"group"`
		Rules     []int         `json:"rules"`
		Examples  []exampleJSON `json:"examples"`
	}
	exampleJSON struct {
		Tokens  []string `json:"tokens"`
		At      int      `json:"at"`
		Start   string   `json:"start"`
		Reached bool     `json:"reached"`
		Text    string   `json:"text,omitempty"`
	}
)

// WriteJSON writes every conflict with its examples, and every group with its fixes, on one line.
func WriteJSON(w io.Writer, r *fix.Analysis) error {
	a, groups := r.Automaton, []groupJSON{}
	entries := map[lalr.Conflict]conflictJSON{}
	for i, group := range r.Groups {
		groups = append(groups, newGroupJSON(r, &group, i+1))
		for _, c := range group.Conflicts {
			entries[c.Conflict] = newConflictJSON(r, c, i+1)
		}
	}
	conflicts := []conflictJSON{}
	for _, c := range a.Conflicts { // in the order of y.output
		if entry, ok := entries[c]; ok {
			conflicts = append(conflicts, entry)
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(struct {
		Conflicts []conflictJSON `json:"conflicts"`
		Groups    []groupJSON    `json:"groups"`
		Hidden    []hiddenJSON   `json:"hidden,omitempty"`
	}{conflicts, groups, newHiddenJSON(r)})
}

func newConflictJSON(r *fix.Analysis, c cause.Conflict, group int) conflictJSON {
	g := r.Automaton.Grammar
	entry := conflictJSON{
		State:     int(c.State),
		Token:     g.Name(c.Rival.Token),
		Kind:      "shift/reduce",
		Ambiguous: c.Cause == cause.Ambiguity,
		Cause:     c.Cause.String(),
		Group:     group,
		Rules:     []int{int(c.Rule)},
		Examples:  []exampleJSON{},
	}
	if c.Rival.Kind == lalr.Reduce {
		entry.Kind, entry.Rules = "reduce/reduce", []int{int(c.Rival.Rule()), int(c.Rule)}
	}
	for _, e := range c.Examples {
		before, after, _ := r.Speller.Text(e.Tokens, e.At)
		entry.Examples = append(entry.Examples, exampleJSON{spell.Exact(g, e.Tokens), e.At, g.Name(e.Start), e.Reached, before + after})
	}
	return entry
}
