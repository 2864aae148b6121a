package main

import (
	"io"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/internal/grammar/rewrite"
)

func rewriteCommand(flags *pflag.FlagSet) func(*console, []string) error {
	var options rewrite.Options
	flags.BoolVar(&options.LeftRecursion, "left-recursion", false, "remove direct, indirect and hidden left recursion")
	flags.BoolVar(&options.LeftFactor, "left-factor", false, "factor out the symbols that rules of one nonterminal begin with")
	return func(c *console, args []string) error {
		if options == (rewrite.Options{}) {
			return usagef("--left-recursion, --left-factor or both are needed")
		}
		g, err := studyGrammar(args)
		if err != nil {
			return err
		}
		text, err := rewrite.Grammar(g, options)
		if err != nil {
			return err
		}
		_, err = io.WriteString(c.out, text)
		return err
	}
}
