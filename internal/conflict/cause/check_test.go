package cause_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func build(t testing.TB, text string, construction lalr.Construction) *lalr.Automaton {
	t.Helper()
	g, err := spec.ParseForAnalysis("test.y", []byte(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	a, err := lalr.Build(g, construction)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func spell(g *spec.Grammar, e cause.Example) string {
	var words []string
	for _, token := range e.Tokens {
		words = append(words, g.Name(token))
	}
	return strings.Join(slices.Insert(words, e.At, "•"), " ")
}

// A tally counts conflicts.
type tally struct{ all, proved, artefacts, reached, withError int }

// checkReport holds every example of a thorough report to the oracles.
func checkReport(t *testing.T, a *lalr.Automaton, r *cause.Report, counts *tally) {
	t.Helper()
	left := map[lalr.Conflict]bool{}
	for _, c := range a.Conflicts {
		left[c] = true
	}
	for _, g := range r.Groups {
		for _, c := range g.Conflicts {
			if !left[c.Conflict] || !slices.Contains(g.Reduces, c.Rule) || g.Rival != c.Rival.Kind {
				t.Errorf("%+v is repeated, unknown or in the wrong group", c.Conflict)
			}
			delete(left, c.Conflict)
			if err := checkConflict(a, c); err != nil {
				t.Errorf("%s, state %d on %s: %v", a.Construction, c.State, a.Grammar.Name(c.Rival.Token), err)
			}
			counts.add(c)
		}
	}
	if len(left) > 0 {
		t.Errorf("%d conflicts are in no group", len(left))
	}
}

func (n *tally) add(c cause.Conflict) {
	n.all++
	switch c.Cause {
	case cause.Ambiguity:
		n.proved++
	case cause.Artefact:
		n.artefacts++
	}
	if !slices.ContainsFunc(c.Examples, func(e cause.Example) bool { return !e.Reached }) {
		n.reached++
	}
	if c.Rival.Token != spec.Error && slices.ContainsFunc(c.Examples, func(e cause.Example) bool { return slices.Contains(e.Tokens, spec.Error) }) {
		n.withError++
	}
}

func checkConflict(a *lalr.Automaton, c cause.Conflict) error {
	var sides []bool
	for _, e := range c.Examples {
		if err := checkExample(a, c, e); err != nil {
			return fmt.Errorf("%s: %w", spell(a.Grammar, e), err)
		}
		for _, d := range e.Derivations {
			sides = append(sides, d.Rival)
		}
	}
	switch weak := a.Construction == lalr.SLR || a.Construction == lalr.LR0; {
	case c.Cause == cause.Unexamined:
		return errors.New("not examined")
	case weak && c.Cause == cause.Artefact:
	case !slices.Equal(sides, []bool{true, false}), (len(c.Examples) == 1) != (c.Cause == cause.Ambiguity):
		return fmt.Errorf("cause %d has %d examples, with the sides %v", c.Cause, len(c.Examples), sides)
	}
	return nil
}

func checkExample(a *lalr.Automaton, c cause.Conflict, e cause.Example) error {
	g := a.Grammar
	parses := newChart(g, e.Tokens)
	switch {
	case slices.ContainsFunc(e.Tokens, func(s spec.SymbolID) bool { return s == spec.End || !g.IsToken(s) }):
		return errors.New("not a string of tokens")
	case append(slices.Clone(e.Tokens), spec.End)[e.At] != c.Rival.Token:
		return errors.New("another token is at the point")
	case parses.parses(e.Start) == 0:
		return errors.New("not a sentence")
	case c.Cause == cause.Ambiguity && parses.parses(e.Start) < 2:
		return errors.New("has one parse")
	case e.Reached && !visits(a, e.Start, e.Tokens, c.State, e.At):
		return errors.New("does not reach the state")
	}
	var stacks [][]cause.Node
	for _, d := range e.Derivations {
		tree, other := d.Tree, e.Derivations[0].Tree
		if tree.Symbol != other.Symbol || tree.From != other.From || tree.To != other.To {
			return errors.New("the derivations are of different phrases")
		}
		form := slices.Concat(e.Tokens[:tree.From], []spec.SymbolID{tree.Symbol}, e.Tokens[tree.To:])
		if !slices.Contains(g.Starts, tree.Rule) && newChart(g, form).parses(e.Start) == 0 {
			return errors.New("the derivation does not fit into the sentence")
		}
		w := treeWalk{chart: parses}
		if err := w.check(tree); err != nil {
			return err
		}
		if err := w.checkSide(c, d, e.At); err != nil {
			return err
		}
		stacks = append(stacks, w.stack)
	}
	if len(stacks) == 2 && fmt.Sprint(stacks[0]) != fmt.Sprint(stacks[1]) {
		return errors.New("the derivations part before the conflict")
	}
	return nil
}

// A treeWalk checks a derivation, and notes what the stack holds at its point.
type treeWalk struct {
	*chart
	stack    []cause.Node
	competes *cause.Node
}

func (w *treeWalk) check(n *cause.Node) error {
	if n.Leaf {
		if w.competes == nil {
			w.stack = append(w.stack, *n)
		}
		if n.Symbol != spec.End && w.counts[n.From][n.To][n.Symbol] == 0 {
			return fmt.Errorf("%s does not derive its tokens", w.g.Name(n.Symbol))
		}
		return nil
	}
	rule, at := &w.g.Rules[n.Rule], n.From
	var symbols []spec.SymbolID
	for i, child := range n.Children {
		if i == n.Dot {
			w.competes = n
		}
		if child.From != at {
			return errors.New("a gap between two children")
		}
		if err := w.check(child); err != nil {
			return err
		}
		symbols, at = append(symbols, child.Symbol), child.To
	}
	if n.Dot == len(n.Children) {
		w.competes = n
	}
	if rule.LHS != n.Symbol || !slices.Equal(rule.RHS, symbols) || at != n.To || w.competes == nil {
		return fmt.Errorf("a node does not match %s, or comes before the point", w.g.RuleString(n.Rule))
	}
	return nil
}

func (w *treeWalk) checkSide(c cause.Conflict, d cause.Derivation, at int) error {
	n, rule := w.competes, c.Rule
	if d.Rival {
		rule = c.Rival.Rule()
	}
	if d.Rival && c.Rival.Kind != lalr.Reduce {
		if n.Dot == len(n.Children) || n.Children[n.Dot].Symbol != c.Rival.Token || n.Children[n.Dot].From != at {
			return errors.New("the derivation does not shift at the point")
		}
	} else if n.Rule != rule || n.Dot != len(n.Children) || n.To != at {
		return errors.New("the derivation does not reduce by its rule at the point")
	}
	return nil
}
