package conflicts

import (
	"fmt"
	"path/filepath"
	"slices"

	"github.com/gaur-yacc/gaur/internal/check"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/render/origins"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/lalr/explain"
)

// Outcome returns what gaur fix says: each fix that it has made, and then each
// group that is left, with the reason, and any input on which the parser loops.
func Outcome(o *fix.Outcome) string {
	a := o.Left.Automaton
	c := &conflictWriter{explained: o.Left, a: a, g: a.Grammar}
	for _, f := range o.Applied {
		c.advice("Fixed", adviceFor(f))
		c.line("")
	}
	settled := 0
	for i := range o.Left.Groups {
		g := &o.Left.Groups[i]
		if g.Settled {
			settled++
		}
		c.leftOver(g)
		c.line("")
	}
	for _, loop := range check.Loops(a) {
		c.field("Left", fmt.Sprintf("%s:%d", typeset.Printable(filepath.Base(loop.Filename)), loop.Pos.Line))
		c.prose("Why", "This needs a change by hand, since "+typeset.Printable(loop.Message)+".")
		c.line("")
	}
	made, left := "no fix", "no conflict is left"
	if n := len(o.Applied); n == 1 {
		made = "1 fix"
	} else if n > 1 {
		made = fmt.Sprint(n, " fixes")
	}
	if n := len(o.Left.Groups); n > 0 {
		left = fmt.Sprintf("left: %s in %s", typeset.Count(len(a.Conflicts), "conflict"), typeset.Count(n, "group"))
	}
	if settled > 0 {
		left += fmt.Sprintf(", %d of the groups settled while parsing", settled)
	}
	c.line(fmt.Sprintf("%s: %s; %s", typeset.Printable(c.g.Filename), made, left))
	return c.String()
}

func (c *conflictWriter) leftOver(g *fix.Group) {
	lead := &g.Conflicts[g.Lead]
	c.field("Left", fmt.Sprintf("%s  %s  (%s, %s)", position(c.g, lead.Rule), spell.Rule(c.g, lead.Rule), g.Cause(), typeset.Count(len(g.Conflicts), "choice")))
	if written := origins.Text(c.g, lead.Rule); written != "" {
		c.field("", "  from "+written)
	}
	c.prose("Stake", Stake(c.g, g))
	if g.Cause() == explain.Ambiguity {
		c.words("Example", spell.Marked(c.g, lead.Examples[0].Tokens, lead.Examples[0].At))
	}
	if !g.Settled {
		c.prose("Why", whyLeft(g))
	}
	for _, advice := range Advise(c.explained, g) {
		c.advice("Fix", advice)
	}
	if g.Advice != "" {
		c.prose("Advice", g.Advice)
	}
	if g.Harmful != nil && !g.Settled {
		c.prose("Avoid", Harm(c.g, g.Harmful))
	}
}

func whyLeft(g *fix.Group) string {
	switch {
	case slices.ContainsFunc(g.Fixes, func(f fix.Fix) bool { return f.Cures }):
		return "The fix below needs a decision that only you can make."
	case g.Unfinished:
		return "The search for a fix ran out of steps. Run gaur explain --state, or gaur fix again."
	case g.Cause() == explain.Ambiguity:
		return "The example has two parses, and no safe change was found that leaves one. Rewrite the rules so that they say which you mean."
	}
	return "No change was found that removes the choice and keeps every sentence."
}
