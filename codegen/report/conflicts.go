package report

import (
	"io"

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
	_, err := io.WriteString(w, conflicts.Text(fix.WithoutText(a, r), conflicts.Style{Colour: style.Colour, Every: style.Every}))
	return err
}
