package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func checkCommand(flags *pflag.FlagSet) func(*console, []string) error {
	construction := constructionFlag(flags)
	strict := flags.Bool("strict", false, "fail on warnings too")
	asJSON := flags.Bool("json", false, "print the findings and the counts as JSON")
	return func(c *console, args []string) error {
		path, err := grammarPath(args)
		if err != nil {
			return err
		}
		v, err := checkFile(path, *construction)
		if err != nil {
			return err
		}
		ok := len(v.errors) == 0 && (!*strict || len(v.warnings) == 0)
		if *asJSON {
			err = v.writeJSON(c.out, ok)
		} else {
			err = v.writeText(c.err)
		}
		if err == nil && !ok {
			return errReported
		}
		return err
	}
}

// A verdict is all that check has found in a grammar.
type verdict struct {
	path      string
	automaton *lalr.Automaton // or nil, if errors prevent one
	warnings  []check.Warning

	// Each stage runs only if those before it have passed, so all errors have one code.
	errors    spec.Diagnostics
	errorCode string
	failure   error // what they came in, whose text may say more
}

// checkFile returns an error only for a file that it cannot read.
func checkFile(path string, construction lalr.Construction) (*verdict, error) {
	v := &verdict{path: path}
	g, err := readGrammar(path, spec.ParseForAnalysis)
	if err != nil {
		return v, v.fail("invalid", err)
	}
	v.automaton, err = lalr.Build(g, construction)
	v.warnings = check.Check(g, v.automaton)
	switch {
	case err != nil:
		return v, v.fail("too-large", err)
	case g.Settings.Expect != nil:
		return v, v.fail("expect", checkExpectation(v.automaton))
	}
	return v, v.fail("conflict", check.Conflicts(v.automaton))
}

// fail records the diagnostics in err, and returns any other kind of error.
func (v *verdict) fail(code string, err error) error {
	v.errorCode, v.failure = code, err
	var single spec.Diagnostic
	if errors.As(err, &single) {
		v.errors = spec.Diagnostics{single}
	} else if !errors.As(err, &v.errors) {
		return err
	}
	return nil
}

// writeText puts the errors last, where the reader of a log looks first.
func (v *verdict) writeText(w io.Writer) error {
	out := bufio.NewWriter(w)
	for _, warning := range v.warnings {
		fmt.Fprintln(out, spec.Diagnostic{Filename: v.path, Pos: warning.Pos, Message: "warning: " + warning.Message})
	}
	if len(v.errors) > 0 {
		fmt.Fprintln(out, v.failure)
		if a := v.automaton; a != nil && len(a.Conflicts) > 0 {
			shiftReduce, reduceReduce := a.CountConflicts()
			fmt.Fprintf(out, "%s: conflicts: %d shift/reduce, %d reduce/reduce; gaur explain explains them\n", v.path, shiftReduce, reduceReduce)
		}
	}
	return out.Flush()
}
