package main

import (
	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/internal/render/graph"
)

func graphCommand(flags *pflag.FlagSet) func(*console, []string) error {
	construction := constructionFlag(flags)
	state := flags.Int("state", 0, "draw only the part around state `N`")
	depth := flags.Int("depth", 1, "with --state, go `K` transitions forward and back")
	return func(c *console, args []string) error {
		switch {
		case *depth < 0:
			return usagef("--depth cannot be negative")
		case flags.Changed("depth") && !flags.Changed("state"):
			return usagef("--depth needs --state")
		}
		a, err := analyse(args, *construction)
		if err != nil {
			return err
		}
		if !flags.Changed("state") {
			return graph.Write(c.out, a, nil)
		}
		id, err := findState(a, *state)
		if err != nil {
			return err
		}
		return graph.Write(c.out, a, &graph.Focus{State: id, Depth: *depth})
	}
}
