// Package youtput writes y.output. Package codegen/report is its public door, for
// callers that have an automaton but not the text that fixes are made in.
package youtput

import (
	"fmt"
	"io"
	"strings"

	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// goyaccStateLimit stands in the line that counts states, because scripts match
// it. It is no limit of gaur's.
const goyaccStateLimit = 16000

// Write writes the explanation of the conflicts, and then goyacc's lines with notes on each state.
func Write(w io.Writer, explained *fix.Analysis) error {
	a := explained.Automaton
	if len(explained.Groups) > 0 {
		text := conflicts.Text(explained, conflicts.Style{Margin: "# "})
		if _, err := io.WriteString(w, text+"#\n# gaur explain searches deeper, for more proofs and fixes. gaur fix makes those that are safe.\n"); err != nil {
			return err
		}
	}
	if err := writeStates(w, a, explained.Inputs); err != nil {
		return err
	}
	g := a.Grammar
	var b strings.Builder
	for _, rule := range a.NeverReduced {
		fmt.Fprintf(&b, "Rule not reduced: %s\n", RuleText(g, rule))
	}
	shiftReduce, reduceReduce := a.CountConflicts()
	fmt.Fprintf(&b, "\n%d terminals, %d nonterminals\n", g.NumTokens, len(g.Symbols)-g.NumTokens)
	fmt.Fprintf(&b, "%d grammar rules, %d/%d states\n", len(g.Rules), len(a.States), max(len(a.States), goyaccStateLimit))
	fmt.Fprintf(&b, "%d shift/reduce, %d reduce/reduce conflicts reported\n", shiftReduce, reduceReduce)
	_, err := io.WriteString(w, b.String())
	return err
}

// RuleText spells a rule as goyacc does: as an item without a dot.
func RuleText(g *spec.Grammar, rule spec.RuleID) string {
	return string(appendItem(nil, g, lalr.Item{Rule: rule, Dot: -1}))
}
