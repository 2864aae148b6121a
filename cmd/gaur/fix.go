package main

import (
	"context"
	"io"
	"path/filepath"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/cmd/gaur/internal/outfile"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/internal/text/diff"
)

func fixCommand(flags *pflag.FlagSet) func(*console, []string) error {
	write := flags.BoolP("write", "w", false, "change the grammar's file, and print no diff")
	construction := constructionFlag(flags)
	return func(c *console, args []string) error {
		if *write && len(args) == 1 && outfile.IsDevice(args[0]) {
			return usagef("-w needs a file to change, and %s is none", args[0])
		}
		result, err := study(args, *construction)
		if err != nil {
			return err
		}
		outcome, err := fix.All(context.Background(), result.Subject())
		if err != nil {
			return err
		}
		switch path := args[0]; {
		case len(outcome.Applied) == 0:
		case *write:
			err = outfile.Replace([]outfile.Output{outfile.Bytes(path, outcome.Data)}, func() error { return nil })
		default:
			_, err = c.out.Write(diff.Unified(filepath.ToSlash(path), result.Tree.Print(), outcome.Data))
		}
		if err == nil {
			_, err = io.WriteString(c.err, conflicts.Outcome(outcome))
		}
		return err
	}
}
