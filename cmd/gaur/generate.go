package main

import (
	"bytes"
	"cmp"
	"fmt"
	"go/token"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/cmd/gaur/internal/outfile"
	"github.com/gaur-yacc/gaur/codegen"
	"github.com/gaur-yacc/gaur/codegen/report"
	"github.com/gaur-yacc/gaur/internal/basic/hidden"
	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/render/findings"
	"github.com/gaur-yacc/gaur/internal/render/youtput"
	"github.com/gaur-yacc/gaur/lalr"
)

const defaultOutput = "y.go"

// A generation is a run of the command that writes a parser.
type generation struct {
	flags                    *pflag.FlagSet
	output, report, prefix   string
	html                     string
	noLines, verify, version bool
	construction             *lalr.Construction
}

func generateCommand(flags *pflag.FlagSet) func(*console, []string) error {
	g := &generation{flags: flags}
	flags.StringVarP(&g.output, "output", "o", defaultOutput, "write the parser to `file`")
	flags.StringVarP(&g.report, "report", "v", "y.output", "write the report to `file`; \"\" for none")
	flags.StringVarP(&g.prefix, "prefix", "p", "", "begin the parser's names with `prefix` (default: api.prefix, or yy)")
	flags.BoolVarP(&g.noLines, "no-lines", "l", false, "leave out the line directives")
	flags.BoolP("fast-append", "f", false, "ignored; some forks of goyacc take it")
	g.construction = constructionFlag(flags)
	flags.StringVar(&g.html, "html", "", "write a report for a browser to `file`; without -o or -v, write only that")
	flags.BoolVar(&g.verify, "verify", false, "write nothing, and fail if the parser on disk is stale")
	flags.BoolVar(&g.version, "version", false, "show gaur's version")
	return g.run
}

func (g *generation) run(c *console, args []string) error {
	if g.version {
		_, err := fmt.Fprintln(c.out, "gaur", version())
		return err
	}
	if err := checkNoCommand(args); err != nil {
		return err
	}
	path, err := grammarPath(args)
	if err != nil {
		return err
	}
	if g.wantsOnlyHTML() {
		return g.writeOnlyHTML(c, path)
	}
	g.output = cmp.Or(g.output, defaultOutput)
	if !token.IsIdentifier(g.prefix + "Parse") {
		return usagef("the prefix %q cannot begin a Go name", g.prefix)
	}
	if err := outfile.CheckDistinct(path, g.output, g.report, g.html); err != nil {
		return usageError{err}
	}
	result, err := checkFile(args, check.Generate, *g.construction)
	if err != nil {
		return err
	}
	findings.WriteWarnings(c.err, result)
	if len(result.Diagnostics.Errors()) > 0 {
		return cmp.Or(findings.WriteErrors(c.err, result), errReported)
	}
	a := result.Automaton
	if g.verify {
		return g.verifyParser(result)
	}

	outputs := []outfile.Output{{Path: g.output, Write: func(w io.Writer) error { return g.writeParser(w, result) }}}
	if g.report != "" {
		outputs = append(outputs, explainingOutput(g.report, result, cause.Options{}, youtput.Write))
	}
	if g.html != "" {
		outputs = append(outputs, g.htmlOutput(result))
	}
	return writeOutputs(c, a, outputs)
}

// writeOutputs replaces the files, and prints goyacc's lines about conflicts.
func writeOutputs(c *console, a *lalr.Automaton, outputs []outfile.Output) error {
	return outfile.Replace(outputs, func() (err error) {
		if summary := report.Summary(a); summary != "" {
			_, err = io.WriteString(c.out, summary)
		}
		return err
	})
}

func (g *generation) writeParser(w io.Writer, checked *check.Result) error {
	a := checked.Automaton
	options := codegen.Options{
		Prefix:   g.prefix,
		NoPrefix: g.prefix == "" && g.flags.Changed("prefix"),
		Package:  os.Getenv("GOPACKAGE"),
	}
	*hidden.Of(&options) = checked.Scanner
	if !g.noLines {
		output := g.output
		if outfile.IsDevice(output) {
			output = defaultOutput // where it will end up is not known
		}
		options.GrammarPath, options.OutputPath = relativePath(filepath.Dir(output), a.Grammar.Filename), filepath.Base(output)
	}
	source, err := codegen.Generate(a, options)
	if err == nil {
		_, err = w.Write(source)
	}
	return err
}

// relativePath returns the way from a folder to a file, with slashes.
func relativePath(folder, file string) string {
	// A relative and an absolute path meet only once both are free of links.
	resolved := func(path string) string {
		if absolute, err := filepath.Abs(path); err == nil {
			path = absolute
		}
		if target, err := filepath.EvalSymlinks(path); err == nil {
			path = target
		}
		return path
	}
	path, err := filepath.Rel(folder, file)
	if err != nil {
		path, err = filepath.Rel(resolved(folder), filepath.Join(resolved(filepath.Dir(file)), filepath.Base(file)))
	}
	if err != nil || outfile.IsDevice(file) { // on another volume, or none
		return filepath.Base(file)
	}
	return filepath.ToSlash(path)
}

func (g *generation) verifyParser(checked *check.Result) error {
	var fresh bytes.Buffer
	if err := g.writeParser(&fresh, checked); err != nil {
		return err
	}
	if outfile.IsDevice(g.output) {
		return usagef("--verify needs a file to compare with, and %s is none", g.output)
	}
	onDisk, err := os.ReadFile(g.output)
	if err != nil {
		return err
	}
	// Git on Windows may have changed the line ends.
	if !bytes.Equal(bytes.ReplaceAll(onDisk, []byte("\r\n"), []byte("\n")), fresh.Bytes()) {
		return fmt.Errorf("%s is stale: it is not what %s generates; run the same command without --verify", g.output, checked.Grammar.Filename)
	}
	return nil
}
