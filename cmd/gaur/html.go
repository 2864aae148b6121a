package main

import (
	"context"
	"io"

	"github.com/gaur-yacc/gaur/cmd/gaur/internal/outfile"
	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/render/htmlreport"
)

// wantsOnlyHTML reports whether --html names the one output that is asked for.
func (g *generation) wantsOnlyHTML() bool {
	return g.html != "" && !g.flags.Changed("output") && !g.flags.Changed("report") && !g.verify
}

// writeOnlyHTML takes any grammar that can be studied, whatever its code and %expect say.
func (g *generation) writeOnlyHTML(c *console, path string) error {
	if err := outfile.CheckDistinct(path, g.html); err != nil {
		return usageError{err}
	}
	result, err := study([]string{path}, *g.construction)
	if err != nil {
		return err
	}
	return writeOutputs(c, result.Automaton, []outfile.Output{g.htmlOutput(result)})
}

func (g *generation) htmlOutput(result *check.Result) outfile.Output {
	return explainingOutput(g.html, result, htmlreport.Options(result.Automaton), htmlreport.Write)
}

// explainingOutput is a report that needs the conflicts explained first.
func explainingOutput(path string, result *check.Result, o cause.Options, write func(io.Writer, *fix.Analysis) error) outfile.Output {
	return outfile.Output{Path: path, Write: func(w io.Writer) error {
		explained, err := fix.Analyse(context.Background(), result.Subject(), o)
		if err != nil {
			return err
		}
		return write(w, explained)
	}}
}
