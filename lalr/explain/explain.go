// Package explain tells why an automaton has conflicts, and how to remove them.
//
// [Explain] groups the conflicts by the rules that compete, finds sentences that
// show each side, proves ambiguity where it can, and tries fixes on a copy of the
// grammar. It is the search of gaur explain and y.output, and gives their verdicts.
// It is bounded by steps and not by time, so the same automaton always gives the
// same report.
//
// A conflict has two sides: the reduction by its Rule, and its Rival, which is a
// shift or another reduction. The conflict's token is the lookahead on which they
// compete. The finished parser is the one that gaur would generate, in which
// precedence and yacc's defaults have chosen one side of every conflict.
package explain

import (
	"context"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/lalr"
)

// Options direct a search. The zero value asks for the quick one of y.output.
type Options struct {
	// Thorough asks for examples of every conflict, and a long search for proofs.
	// A quick search is content with one example for each group.
	Thorough bool

	// Only, if set, picks the conflicts to explain.
	Only func(lalr.Conflict) bool

	// Progress, if set, is told now and then about how much of the work is done.
	Progress func(percent int)
}

// Explain returns the report on an automaton. For one without conflicts it does
// no more than find the inputs.
func Explain(a *lalr.Automaton, o Options) *Report {
	analysis := fix.OfAutomaton(a, cause.Options(o))
	report := &Report{Inputs: newInputs(analysis.Inputs)}
	for _, g := range analysis.Groups {
		report.Groups = append(report.Groups, newGroup(&g.Group, g.Fixes))
	}
	report.sort(a)
	return report
}

// Causes is like [Explain], but tries no fixes. It gives up soon after ctx is
// cancelled, with its error.
func Causes(ctx context.Context, a *lalr.Automaton, o Options) (*Report, error) {
	found, err := cause.Explain(ctx, sentences.New(a), cause.Options(o))
	if err != nil {
		return nil, err
	}
	report := &Report{Inputs: newInputs(found.Inputs)}
	for _, g := range found.Groups {
		report.Groups = append(report.Groups, newGroup(&g, nil))
	}
	if report.sort(a); o.Progress != nil {
		o.Progress(100)
	}
	return report, nil
}

func newGroup(g *cause.Group, fixes []fix.Fix) Group {
	group := Group{Rival: g.Rival, Reduces: g.Reduces, Shifts: g.Shifts, Lead: g.Lead}
	for _, c := range g.Conflicts {
		group.Conflicts = append(group.Conflicts, Conflict{c.Conflict, Cause(c.Cause), newExamples(c.Examples)})
	}
	for _, f := range fixes {
		if s := f.Setting; s != nil && f.Doubt == "" {
			group.Fixes = append(group.Fixes, Fix{s.Construction, s.Lowest, s.Highest, s.PrecRules, s.Prec, s.Keeps, s.Settles, s.Changes})
		}
	}
	return group
}

func newInputs(found []cause.Input) []Input {
	inputs := make([]Input, len(found))
	for i, input := range found {
		inputs[i] = Input(input)
	}
	return inputs
}

func newExamples(found []cause.Example) (examples []Example) {
	for _, e := range found {
		example := Example{Start: e.Start, Tokens: e.Tokens, At: e.At, Reached: e.Reached}
		for _, d := range e.Derivations {
			example.Derivations = append(example.Derivations, Derivation{d.Rival, newNode(d.Tree)})
		}
		examples = append(examples, example)
	}
	return examples
}

func newNode(n *cause.Node) *Node {
	node := &Node{Symbol: n.Symbol, From: n.From, To: n.To, Leaf: n.Leaf, Rule: n.Rule, Dot: n.Dot}
	for _, child := range n.Children {
		node.Children = append(node.Children, newNode(child))
	}
	return node
}

func (r *Report) sort(a *lalr.Automaton) {
	index := make(map[lalr.Conflict]int, len(a.Conflicts))
	for i, c := range a.Conflicts {
		index[c] = i
	}
	slices.SortFunc(r.Groups, func(x, y Group) int { return index[x.Conflicts[0].Conflict] - index[y.Conflicts[0].Conflict] })
}
