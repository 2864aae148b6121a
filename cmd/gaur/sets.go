package main

import (
	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/internal/render/sets"
)

func setsCommand(flags *pflag.FlagSet) func(*console, []string) error {
	format := formatFlags(flags, textWidth)
	return func(c *console, args []string) error {
		g, err := studyGrammar(args)
		switch {
		case err != nil:
			return err
		case format.json:
			return sets.WriteJSON(c.out, g)
		}
		return sets.WriteText(c.out, g, format.columns())
	}
}
