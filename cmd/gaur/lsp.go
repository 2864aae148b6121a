package main

import (
	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/internal/lsp"
)

func lspCommand(flags *pflag.FlagSet) func(*console, []string) error {
	flags.Bool("stdio", true, "ignored; some editors pass it")
	return func(c *console, args []string) error {
		if len(args) > 0 {
			return usagef("lsp takes no arguments; the editor tells it of the files")
		}
		return lsp.Serve(c.in, c.out, version())
	}
}
