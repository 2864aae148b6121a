package main

import (
	"io"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/internal/automaton/classes"
	"github.com/gaur-yacc/gaur/internal/automaton/ll1"
	"github.com/gaur-yacc/gaur/internal/render/table"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

func tableCommand(flags *pflag.FlagSet) func(*console, []string) error {
	construction := constructionFlag(flags)
	predictive := flags.Bool("ll1", false, "print the predictive table, and the cause of each clash")
	judge := flags.Bool("classes", false, "say which of LL(1), LR(0), SLR(1), LALR(1) and LR(1) the grammar is in")
	format := formatFlags(flags, textWidth)
	return func(c *console, args []string) error {
		if *predictive && *judge {
			return usagef("--ll1 and --classes cannot be given together")
		}
		g, err := studyGrammar(args)
		switch {
		case err != nil:
			return err
		case *judge:
			return printClasses(c.out, g, format)
		case *predictive && format.json:
			return table.WriteLL1JSON(c.out, ll1.New(g))
		case *predictive:
			return table.WriteLL1(c.out, ll1.New(g), format.columns())
		}
		a, err := lalr.Build(g, *construction)
		switch {
		case err != nil:
			return err
		case format.json:
			return table.WriteLRJSON(c.out, a)
		}
		return table.WriteLR(c.out, a, format.columns())
	}
}

func printClasses(w io.Writer, g *spec.Grammar, format *format) error {
	verdicts, err := classes.Judge(g)
	switch {
	case err != nil:
		return err
	case format.json:
		return table.WriteClassesJSON(w, verdicts)
	}
	return table.WriteClasses(w, verdicts, format.columns())
}
