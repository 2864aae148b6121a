package main

import (
	"strings"

	"github.com/gaur-yacc/gaur/codegen/report"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
	"github.com/gaur-yacc/gaur/spec"
)

// An expectationError is a wrong %expect. It carries what y.output would have
// said of the conflicts, since a run that fails writes no y.output.
type expectationError struct {
	diagnostic  spec.Diagnostic
	explanation string // "" or whole lines, the first of them empty
}

func (e expectationError) Unwrap() error { return e.diagnostic }

func (e expectationError) Error() string {
	return strings.TrimSuffix(e.diagnostic.Error()+"\n"+e.explanation, "\n")
}

// checkExpectation returns an error if the grammar states a count of conflicts
// that is not the automaton's.
func checkExpectation(a *lalr.Automaton) error {
	expect := a.Grammar.Settings.Expect
	shiftReduce, reduceReduce := a.CountConflicts()
	if expect == nil || expect.ShiftReduce == shiftReduce && expect.ReduceReduce == reduceReduce {
		return nil
	}
	var explanation strings.Builder
	if len(a.Conflicts) > 0 {
		explanation.WriteString("\n")
		if err := report.WriteConflicts(&explanation, a, explain.Explain(a, explain.Options{}), report.Style{}); err != nil {
			return err
		}
	}
	return expectationError{
		a.Grammar.Diagnosticf(expect.Pos, "expected %d shift/reduce and %d reduce/reduce conflicts, but found %d and %d",
			expect.ShiftReduce, expect.ReduceReduce, shiftReduce, reduceReduce),
		explanation.String(),
	}
}
