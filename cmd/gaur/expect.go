package main

import "github.com/gaur-yacc/gaur/lalr"

// checkExpectation returns an error if the grammar states a count of conflicts
// that is not the automaton's.
func checkExpectation(a *lalr.Automaton) error {
	expect := a.Grammar.Settings.Expect
	shiftReduce, reduceReduce := a.CountConflicts()
	if expect == nil || expect.ShiftReduce == shiftReduce && expect.ReduceReduce == reduceReduce {
		return nil
	}
	return a.Grammar.Diagnosticf(expect.Pos, "expected %d shift/reduce and %d reduce/reduce conflicts, but found %d and %d",
		expect.ShiftReduce, expect.ReduceReduce, shiftReduce, reduceReduce)
}
