package table

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/classes"
	"github.com/gaur-yacc/gaur/internal/text/jsonout"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
)

// WriteClasses writes a line for each verdict.
func WriteClasses(out io.Writer, verdicts []classes.Verdict, width int) error {
	w := bufio.NewWriter(out)
	for _, v := range verdicts {
		answer := "no"
		if v.Member {
			answer = "yes"
		}
		typeset.Hang(w, fmt.Sprintf("%-9s%-5s", v.Class, answer), strings.Fields(v.Reason), width)
	}
	return w.Flush()
}

// WriteClassesJSON writes an object keyed by class.
func WriteClassesJSON(w io.Writer, verdicts []classes.Verdict) error {
	o := jsonout.NewObject(w)
	for _, v := range verdicts {
		o.Field(v.Class, v)
	}
	return o.Close()
}
