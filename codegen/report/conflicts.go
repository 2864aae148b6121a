package report

import (
	"context"
	"io"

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
		group := cause.Group{Rival: g.Rival, Reduces: g.Reduces, Shifts: g.Shifts, Lead: g.Lead}
		for _, c := range g.Conflicts {
			group.Conflicts = append(group.Conflicts, cause.Conflict{Conflict: c.Conflict, Cause: cause.Cause(c.Cause), Examples: examplesOf(c)})
		}
		groups = append(groups, group)
	}
	cause.Assess(context.Background(), sentences.New(a), groups, false)
	_, err := io.WriteString(w, conflicts.Text(fix.OfGroups(a, groups, nil), conflicts.Style{Colour: style.Colour, Every: style.Every}))
	return err
}

// examplesOf returns a conflict's examples in the form that gaur's reports take.
func examplesOf(c explain.Conflict) (examples []cause.Example) {
	for _, e := range c.Examples {
		example := cause.Example{Start: e.Start, Tokens: e.Tokens, At: e.At, Reached: e.Reached}
		for _, d := range e.Derivations {
			example.Derivations = append(example.Derivations, cause.Derivation{Rival: d.Rival, Tree: nodeOf(d.Tree)})
		}
		examples = append(examples, example)
	}
	return examples
}

func nodeOf(n *explain.Node) *cause.Node {
	node := &cause.Node{Symbol: n.Symbol, From: n.From, To: n.To, Leaf: n.Leaf, Rule: n.Rule, Dot: n.Dot}
	for _, child := range n.Children {
		node.Children = append(node.Children, nodeOf(child))
	}
	return node
}
