package main

import (
	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/render/findings"
)

func checkCommand(flags *pflag.FlagSet) func(*console, []string) error {
	construction := constructionFlag(flags)
	strict := flags.Bool("strict", false, "fail on warnings too")
	ignored := flags.StringSlice("ignore", nil, "leave out the warnings with these `codes`, such as unused-token")
	all := flags.Bool("all", false, "print each warning on its own, and not one entry for a repeated kind")
	asJSON := flags.Bool("json", false, "print the findings and the counts as JSON")
	return func(c *console, args []string) error {
		for _, code := range *ignored {
			if err := check.CanIgnore(code); err != nil {
				return usagef("--ignore: %v", err)
			}
		}
		result, err := checkFile(args, check.Review, *construction)
		if err != nil {
			return err
		}
		result.Ignore(*ignored)
		ok := len(result.Diagnostics) == 0 || !*strict && len(result.Diagnostics.Errors()) == 0
		if *asJSON {
			err = findings.WriteJSON(c.out, result, ok)
		} else {
			err = findings.WriteText(c.err, result, *all)
		}
		if err == nil && !ok {
			return errReported
		}
		return err
	}
}
