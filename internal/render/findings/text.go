// Package findings prints what a check has found.
package findings

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/spec"
)

// WriteText puts the errors last, where the reader of a log looks first. Unless all
// is set, the warnings of one kind share an entry.
func WriteText(w io.Writer, r *check.Result, all bool) error {
	out := bufio.NewWriter(w)
	if all {
		WriteWarnings(out, r)
	} else {
		writeEntries(out, r)
	}
	if err := WriteErrors(out, r); err != nil {
		return err
	}
	if a := r.Automaton; a != nil && len(a.Conflicts) > 0 && len(r.Diagnostics.Errors()) > 0 {
		shiftReduce, reduceReduce := a.CountConflicts()
		fmt.Fprintf(out, "%s: conflicts: %d shift/reduce, %d reduce/reduce; gaur explain explains them\n", r.Grammar.Filename, shiftReduce, reduceReduce)
	}
	return out.Flush()
}

// WriteWarnings writes the warnings alone. That they cannot be written is no failure.
func WriteWarnings(w io.Writer, r *check.Result) {
	for _, d := range r.Diagnostics {
		if d.Severity == spec.SeverityWarning {
			fmt.Fprintln(w, oneLine(d, "warning: "+d.Message))
		}
	}
}

// WriteErrors writes the errors alone. After a wrong %expect it adds what y.output
// would have said of the conflicts, since a run that fails writes no y.output.
func WriteErrors(w io.Writer, r *check.Result) error {
	errors := r.Diagnostics.Errors()
	if len(errors) == 0 {
		return nil
	}
	_, err := fmt.Fprintln(w, errors)
	if err != nil || !slices.ContainsFunc(errors, func(d spec.Diagnostic) bool { return d.Code == check.CodeExpect }) || len(r.Automaton.Conflicts) == 0 {
		return err
	}
	fmt.Fprintln(w)
	explained, err := fix.Analyse(context.Background(), r.Subject(), cause.Options{})
	if err == nil {
		_, err = io.WriteString(w, conflicts.Text(explained, conflicts.Style{}))
	}
	return err
}
