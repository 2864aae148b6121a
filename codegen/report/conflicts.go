package report

import (
	"context"
	"io"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
)

// A Style says how WriteConflicts writes.
type Style struct {
	Colour bool // with ANSI escapes
	Every  bool // the example of every conflict, and not only one for each group
}

// WriteConflicts writes the groups of a report, as they open y.output.
func WriteConflicts(w io.Writer, a *lalr.Automaton, r *explain.Report, style Style) error {
	var groups []cause.Group
	for _, g := range r.Groups {
		groups = append(groups, cause.Group{Rival: g.Rival, Reduces: g.Reduces, Shifts: g.Shifts, Conflicts: slices.Clone(g.Conflicts), Lead: g.Lead})
	}
	cause.Assess(context.Background(), sentences.New(a), groups, false)
	_, err := io.WriteString(w, conflicts.Text(fix.OfGroups(a, groups, r.Inputs), conflicts.Style{Colour: style.Colour, Every: style.Every}))
	return err
}
