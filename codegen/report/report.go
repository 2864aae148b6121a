// Package report writes y.output, the description of an automaton that goyacc's
// users read and their scripts search.
package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
	"github.com/gaur-yacc/gaur/spec"
)

// goyaccStateLimit stands in the line that counts states, because scripts match
// it. It is no limit of gaur's.
const goyaccStateLimit = 16000

// Write writes y.output. Every line that goyacc writes about states, conflicts
// and counts is there, in its form and order. The lines that it adds, which
// explain the conflicts and annotate the states, begin with # or a tab and #.
func Write(w io.Writer, a *lalr.Automaton) error {
	explained := explain.Explain(a, explain.Options{})
	if len(explained.Groups) > 0 {
		text := conflicts.Text(a, explained.Groups, conflicts.Style{Margin: "# "})
		if _, err := io.WriteString(w, text+"#\n# gaur explain searches deeper, for more proofs and fixes.\n"); err != nil {
			return err
		}
	}
	if err := writeStates(w, a, explained.Inputs); err != nil {
		return err
	}
	g := a.Grammar
	var b strings.Builder
	for _, rule := range a.NeverReduced {
		fmt.Fprintf(&b, "Rule not reduced: %s\n", ruleText(g, rule))
	}
	shiftReduce, reduceReduce := a.CountConflicts()
	fmt.Fprintf(&b, "\n%d terminals, %d nonterminals\n", g.NumTokens, len(g.Symbols)-g.NumTokens)
	fmt.Fprintf(&b, "%d grammar rules, %d/%d states\n", len(g.Rules), len(a.States), max(len(a.States), goyaccStateLimit))
	fmt.Fprintf(&b, "%d shift/reduce, %d reduce/reduce conflicts reported\n", shiftReduce, reduceReduce)
	_, err := io.WriteString(w, b.String())
	return err
}

// Summary returns what goyacc prints on standard output: the rules that are
// never reduced, and the counts of conflicts. It is "" for a sound grammar.
// Conflicts that the grammar expects are left out.
func Summary(a *lalr.Automaton) string {
	var b strings.Builder
	for _, rule := range a.NeverReduced {
		fmt.Fprintf(&b, "rule %s never reduced\n", ruleText(a.Grammar, rule))
	}
	if len(a.NeverReduced) > 0 {
		fmt.Fprintf(&b, "%d rules never reduced\n", len(a.NeverReduced))
	}
	var counts []string
	shiftReduce, reduceReduce := a.CountConflicts()
	if shiftReduce > 0 {
		counts = append(counts, fmt.Sprint(shiftReduce, " shift/reduce"))
	}
	if reduceReduce > 0 {
		counts = append(counts, fmt.Sprint(reduceReduce, " reduce/reduce"))
	}
	expect := a.Grammar.Settings.Expect
	expected := expect != nil && expect.ShiftReduce == shiftReduce && expect.ReduceReduce == reduceReduce
	if len(counts) > 0 && !expected {
		fmt.Fprintf(&b, "\nconflicts: %s\n", strings.Join(counts, ", "))
	}
	return b.String()
}

// ruleText spells a rule as goyacc does: as an item without a dot.
func ruleText(g *spec.Grammar, rule spec.RuleID) string {
	return string(appendItem(nil, g, lalr.Item{Rule: rule, Dot: -1}))
}
