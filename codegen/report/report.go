// Package report writes y.output, the description of an automaton that goyacc's
// users read and their scripts search.
package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/render/youtput"
	"github.com/gaur-yacc/gaur/lalr"
)

// Write writes y.output. Every line that goyacc writes about states, conflicts
// and counts is there, in its form and order. The lines that it adds, which
// explain the conflicts and annotate the states, begin with # or a tab and #.
func Write(w io.Writer, a *lalr.Automaton) error {
	return youtput.Write(w, fix.OfAutomaton(a, cause.Options{}))
}

// Summary returns what goyacc prints on standard output: the rules that are
// never reduced, and the counts of conflicts. It is "" for a sound grammar.
// Conflicts that the grammar expects are left out.
func Summary(a *lalr.Automaton) string {
	var b strings.Builder
	for _, rule := range a.NeverReduced {
		fmt.Fprintf(&b, "rule %s never reduced\n", youtput.RuleText(a.Grammar, rule))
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
