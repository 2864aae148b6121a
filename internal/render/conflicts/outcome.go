package conflicts

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/render/origins"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
)

// Outcome returns what gaur fix says: each change that it has made, then each group
// that is left, with the reason, and last a line that sums up.
func Outcome(o *fix.Outcome) string {
	c := newWriter(o.Left, Style{})
	for _, f := range o.Applied {
		label := "Changed"
		if isFixed(f) {
			label = "Fixed"
		}
		c.advice(label, adviceFor(f, ""))
		c.line("")
	}
	for i := range o.Left.Groups {
		c.leftOver(&o.Left.Groups[i])
		c.line("")
	}
	for i := range o.Left.Hidden {
		c.hidden(&o.Left.Hidden[i])
		c.line("")
	}
	loops := check.Loops(c.a)
	for _, loop := range loops {
		c.field("Left", fmt.Sprintf("%s:%d", typeset.Printable(filepath.Base(loop.Filename)), loop.Pos.Line))
		c.prose("Why", "This needs a change by hand, since "+typeset.Printable(loop.Message)+".")
		c.line("")
	}
	left := whatIsLeft(o)
	if len(loops) > 0 {
		left += "; " + typeset.Count(len(loops), "loop") + " to mend by hand"
	}
	c.line(fmt.Sprintf("%s: %s; %s", typeset.Printable(c.g.Filename), whatIsDone(o.Applied), left))
	return c.String()
}

// isFixed reports whether the conflicts of a fix's group are gone. Under %glr-parser they stay.
func isFixed(f fix.Fix) bool { return f.Cures && f.Kind != fix.GLR }

func whatIsDone(applied []fix.Fix) string {
	fixes := len(slices.DeleteFunc(slices.Clone(applied), func(f fix.Fix) bool { return !isFixed(f) }))
	var parts []string
	if fixes == 1 {
		parts = append(parts, "1 fix")
	} else if fixes > 1 {
		parts = append(parts, fmt.Sprint(fixes, " fixes"))
	}
	if len(applied) > fixes {
		parts = append(parts, typeset.Count(len(applied)-fixes, "change"))
	}
	return cmp.Or(strings.Join(parts, " and "), "no fix")
}

func whatIsLeft(o *fix.Outcome) string {
	groups, settled := o.Left.Groups, 0
	for _, g := range groups {
		if g.Settled {
			settled++
		}
	}
	var parts []string
	if len(groups) > 0 {
		parts = append(parts, typeset.Count(len(o.Left.Automaton.Conflicts), "conflict")+" in "+typeset.Count(len(groups), "group"))
	}
	if settled > 0 {
		parts = append(parts, fmt.Sprintf("%d of the groups settled while parsing", settled))
	}
	if n := len(o.Left.Hidden); n > 0 {
		parts = append(parts, typeset.Count(n, "conflict")+" that precedence hides")
	}
	left := "left: " + strings.Join(parts, ", ")
	switch {
	case len(parts) == 0:
		return "no conflict is left"
	case o.Further != 0:
		return left + "; " + o.Further.Flag() + " would go further"
	case settled == len(groups) && len(o.Left.Hidden) == 0:
		return left
	}
	return left + "; no flag was found to go further"
}

// headline writes the rule that stands for a group, and what is at stake.
func (c *conflictWriter) headline(label string, g *fix.Group) {
	lead := &g.Conflicts[g.Lead]
	c.field(label, fmt.Sprintf("%s  %s  (%s, %s)", position(c.g, lead.Rule), spell.Rule(c.g, lead.Rule), g.Cause(), typeset.Count(len(g.Conflicts), "choice")))
	if written := origins.Text(c.g, lead.Rule); written != "" {
		c.field("", "  from "+written)
	}
	c.prose("Stake", Stake(c.g, g))
}

func (c *conflictWriter) leftOver(g *fix.Group) {
	c.headline("Left", g)
	if lead := &g.Conflicts[g.Lead]; g.Cause() == cause.Ambiguity && g.Decision == nil {
		c.words("Example", spell.Marked(c.g, lead.Examples[0].Tokens, lead.Examples[0].At))
	}
	if !g.Settled {
		c.prose("Why", whyLeft(g))
	}
	c.remedies(g, false)
}

func whyLeft(g *fix.Group) string {
	switch {
	case slices.ContainsFunc(g.Fixes, fix.Fix.IsSafe):
		return "One run makes only so many fixes. Run gaur fix again."
	case slices.ContainsFunc(g.Fixes, fix.Fix.IsDecision):
		return "It needs a decision that only you can make."
	case len(g.Fixes) > 0:
		return "The fix below has to be checked and made by hand."
	case g.Unfinished:
		return "The search for a fix ran out of steps. Run gaur explain --state, which searches further."
	case g.Cause() == cause.Ambiguity:
		return "An input has two parses, and no change was found that leaves one. Rewrite the rules so that they say which you mean."
	}
	return "No change was found that removes the choice and keeps every sentence."
}
