package main

import (
	"io"

	"github.com/gaur-yacc/gaur/cmd/gaur/internal/outfile"
	"github.com/gaur-yacc/gaur/internal/render/htmlreport"
	"github.com/gaur-yacc/gaur/lalr"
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
	a, err := analyse([]string{path}, *g.construction)
	if err != nil {
		return err
	}
	return writeOutputs(c, a, []outfile.Output{g.htmlOutput(a)})
}

func (g *generation) htmlOutput(a *lalr.Automaton) outfile.Output {
	return outfile.Output{Path: g.html, Write: func(w io.Writer) error { return htmlreport.Write(w, a) }}
}
