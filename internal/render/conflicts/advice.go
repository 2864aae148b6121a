package conflicts

import (
	"fmt"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// Advice is a fix in words:
//
//	Inline generics:                         Purpose
//	  add %inline generics                   Edits
//	The parser then accepts MODS NAME.       Note, which may be ""
type Advice struct {
	Purpose string       `json:"purpose"`
	Edits   []fix.Change `json:"edits"`
	Note    string       `json:"note,omitempty"`
}

// Advise words the fixes of a group, the best first.
func Advise(g *fix.Group) (list []Advice) {
	for i, f := range g.Fixes {
		advice := adviceFor(f, f.Caveat())
		if reading := ReadingOf(g, i); reading != "" {
			advice.Note += " It reads the input " + reading + "."
		}
		list = append(list, advice)
	}
	return list
}

func adviceFor(f fix.Fix, caveat string) Advice {
	return Advice{f.Title + ":", f.Changes, strings.TrimSpace(strings.Join(f.Notes, " ") + " " + caveat)}
}

// ReadingOf returns the reading that a group's fix chooses, such as "as e(N '+' N) '*' N", or "".
func ReadingOf(g *fix.Group, index int) string {
	for i := 0; g.Decision != nil && i < len(g.Decision.Readings); i++ {
		if r := g.Decision.Readings[i]; r.Fix == index {
			return r.Text
		}
	}
	return ""
}

// Question returns a decision on one line.
func Question(g *spec.Grammar, d *fix.Decision) string {
	return "Is " + cause.Spell(g, d.Input) + " to be read " + d.Readings[0].Text + " or " + d.Readings[1].Text + "?"
}

// Ask returns what gaur fix -i shows before it asks.
func Ask(explained *fix.Analysis, q fix.Question) string {
	c := newWriter(explained, Style{})
	if q.Hidden != nil {
		c.hidden(q.Hidden)
	} else {
		c.headline("Group", q.Group)
		c.decision(q.Group.Decision, q.Group.Fixes)
	}
	return c.String()
}

// decision writes the input of a decision, and each reading with its fix.
func (c *conflictWriter) decision(d *fix.Decision, fixes []fix.Fix) {
	c.prose("Decide", "How is "+cause.Spell(c.g, d.Input)+" to be read?")
	c.asText(d.Input)
	for i, r := range d.Readings {
		text := strings.ToUpper(r.Text[:1]) + r.Text[1:]
		if r.IsPresent {
			text += ", as it is now"
		}
		switch c.prose(fmt.Sprint(i+1), text+"."); {
		case r.Fix >= 0:
			c.advice("Fix", adviceFor(fixes[r.Fix], fixes[r.Fix].Caveat()))
		case r.IsPresent:
			c.prose("", "Leave the rules as they are.")
		default:
			c.prose("", "No edit was found for that. Rewrite the rules by hand.")
		}
	}
}

func (c *conflictWriter) asText(s sentences.Sentence) {
	if text, _, ok := c.explained.Speller.Text(s.Tokens, len(s.Tokens)); ok && len(s.Tokens) > 0 && len(s.Tokens) <= maxTextTokens {
		c.prose("As text", typeset.Printable(strings.TrimRight(text, " ")))
	}
}

// remedies writes what can be done about a group. If spaced, a blank line comes before each part.
func (c *conflictWriter) remedies(g *fix.Group, spaced bool) {
	space := func() {
		if spaced {
			c.line("")
		}
	}
	if g.SameAs != nil {
		space()
		c.prose("Decide", "The decision above, for "+spell.Rule(c.g, g.SameAs.Rule)+" at "+position(c.g, g.SameAs.Rule)+", settles this too.")
		return
	}
	if g.Decision != nil {
		space()
		c.decision(g.Decision, g.Fixes)
	}
	for i, f := range g.Fixes {
		if ReadingOf(g, i) == "" {
			space()
			c.advice("Fix", adviceFor(f, f.Caveat()))
		}
	}
	if g.Advice != "" {
		space()
		c.prose("Advice", g.Advice)
	} else if len(g.Fixes) == 0 && c.explained.IsQuick && !g.Settled {
		space()
		c.prose("Next", "This quick search has no fix. Run gaur explain, which searches deeper.")
	}
	if g.Harmful != nil && !g.Settled {
		space()
		c.prose("Avoid", Harm(c.g, g.Harmful))
	}
}

func (c *conflictWriter) advice(label string, advice Advice) {
	c.prose(label, advice.Purpose)
	for _, edit := range advice.Edits {
		c.field("", "  "+edit.Before+c.paint(fixColour, edit.Code)+edit.After)
	}
	if advice.Note != "" {
		c.prose("", advice.Note)
	}
}

// hidden writes a conflict that precedence hides.
func (c *conflictWriter) hidden(h *fix.Hidden) {
	c.field("Hidden", position(c.g, h.Rule)+"  "+spell.Rule(c.g, h.Rule))
	c.prose("Cause", "In State "+fmt.Sprint(h.State)+" "+h.Choice(c.g)+". That is no ambiguity: the state and the next token are too little to choose by.")
	c.prose("Stake", "The parser refuses "+cause.Spell(c.g, h.Refused)+", which has only one parse.")
	if h.Decision != nil {
		c.decision(h.Decision, h.Fixes)
	} else {
		c.asText(h.Refused)
	}
	for i, f := range h.Fixes {
		if h.Decision == nil || h.Decision.Readings[0].Fix != i {
			c.advice("Fix", adviceFor(f, f.Caveat()))
		}
	}
	if len(h.Fixes) == 0 {
		c.prose("Advice", "To cure it, "+h.Cure()+".")
	}
}
