package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/spf13/pflag"

	"github.com/gaur-yacc/gaur/codegen/report"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
)

func explainCommand(flags *pflag.FlagSet) func(*console, []string) error {
	construction := constructionFlag(flags)
	state := flags.Int("state", 0, "explain only the conflicts of state `N`, each with its example")
	asJSON := flags.Bool("json", false, "print JSON, with examples of every conflict")
	return func(c *console, args []string) error {
		a, err := analyse(args, *construction)
		if err != nil {
			return err
		}
		options := explain.Options{Thorough: true}
		if flags.Changed("state") {
			id, err := findState(a, *state)
			if err != nil {
				return err
			}
			options.Only = func(c lalr.Conflict) bool { return c.State == id }
		}
		if isTerminal(c.err) {
			options.Progress = (&meter{w: c.err, quietUntil: time.Now().Add(meterDelay)}).show
		}
		explained := explain.Explain(a, options)
		if *asJSON {
			return writeConflictsJSON(c.out, a, explained)
		}
		style := report.Style{Colour: isTerminal(c.out) && os.Getenv("NO_COLOR") == "", Every: options.Only != nil}
		return report.WriteConflicts(c.out, a, explained, style)
	}
}

// isTerminal reports whether a file is a device that understands escapes.
func isTerminal(f *os.File) bool {
	info, err := f.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0 && os.Getenv("TERM") != "dumb"
}

// meterDelay is how long work must take to be worth a meter.
const meterDelay = 300 * time.Millisecond

// A meter shows progress on one line of a terminal, and wipes it at the end.
type meter struct {
	w          io.Writer
	quietUntil time.Time
	shown      string
}

func (m *meter) show(percent int) {
	switch text := fmt.Sprintf("searching for examples: %2d%%", percent); {
	case percent == 100 && m.shown != "":
		fmt.Fprintf(m.w, "\r%*s\r", len(m.shown), "")
	case percent < 100 && text != m.shown && !time.Now().Before(m.quietUntil):
		m.shown = text
		fmt.Fprint(m.w, "\r", text)
	}
}

// The form of gaur explain --json, which docs/conflicts.md describes.
type (
	conflictJSON struct {
		State     int           `json:"state"`
		Token     string        `json:"token"`
		Kind      string        `json:"kind"`
		Ambiguous bool          `json:"ambiguous"`
		Cause     string        `json:"cause"`
		Group     int           `json:"group"`
		Rules     []int         `json:"rules"`
		Examples  []exampleJSON `json:"examples"`
	}
	exampleJSON struct {
		Tokens  []string `json:"tokens"`
		At      int      `json:"at"`
		Start   string   `json:"start"`
		Reached bool     `json:"reached"`
	}
)

func writeConflictsJSON(w io.Writer, a *lalr.Automaton, r *explain.Report) error {
	entries := map[lalr.Conflict]conflictJSON{}
	for i, group := range r.Groups {
		for _, c := range group.Conflicts {
			entries[c.Conflict] = newConflictJSON(a, c, i+1)
		}
	}
	conflicts := []conflictJSON{}
	for _, c := range a.Conflicts { // in the order of y.output
		if entry, ok := entries[c]; ok {
			conflicts = append(conflicts, entry)
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(map[string]any{"conflicts": conflicts})
}

func newConflictJSON(a *lalr.Automaton, c explain.Conflict, group int) conflictJSON {
	g := a.Grammar
	entry := conflictJSON{
		State:     int(c.State),
		Token:     g.Name(c.Rival.Token),
		Kind:      "shift/reduce",
		Ambiguous: c.Cause == explain.Ambiguity,
		Cause:     c.Cause.String(),
		Group:     group,
		Rules:     []int{int(c.Rule)},
		Examples:  []exampleJSON{},
	}
	if c.Rival.Kind == lalr.Reduce {
		entry.Kind, entry.Rules = "reduce/reduce", []int{int(c.Rival.Rule()), int(c.Rule)}
	}
	for _, e := range c.Examples {
		tokens := make([]string, len(e.Tokens))
		for i, token := range e.Tokens {
			tokens[i] = g.Name(token)
		}
		entry.Examples = append(entry.Examples, exampleJSON{tokens, e.At, g.Name(e.Start), e.Reached})
	}
	return entry
}
