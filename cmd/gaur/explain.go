package main

import (
	"context"
	"io"
	"os"
	"slices"
	"time"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/lalr"
)

func explainCommand(flags *pflag.FlagSet) func(*console, []string) error {
	construction := constructionFlag(flags)
	state := flags.Int("state", 0, "explain only the conflicts of state `N`, each with its example")
	asJSON := flags.Bool("json", false, "print JSON, with examples of every conflict, and the fixes as edits")
	return func(c *console, args []string) error {
		result, err := study(args, *construction)
		if err != nil {
			return err
		}
		a := result.Automaton
		options := cause.Options{Thorough: true}
		if flags.Changed("state") {
			id, err := findState(a, *state)
			if err != nil {
				return err
			}
			options.Only = func(c lalr.Conflict) bool { return c.State == id }
			if !*asJSON && len(a.Conflicts) > 0 && !slices.ContainsFunc(a.Conflicts, options.Only) {
				return conflicts.WriteNoneIn(c.out, a, id, textWidth)
			}
		}
		if isTerminal(c.err) {
			options.Progress = (&meter{w: c.err, quietUntil: time.Now().Add(meterDelay)}).show
		}
		explained, err := fix.Analyse(context.Background(), result.Subject(), options)
		if err != nil {
			return err
		}
		if *asJSON {
			return conflicts.WriteJSON(c.out, explained)
		}
		style := conflicts.Style{Colour: isTerminal(c.out) && os.Getenv("NO_COLOR") == "", Every: options.Only != nil}
		_, err = io.WriteString(c.out, conflicts.Text(explained, style))
		return err
	}
}
