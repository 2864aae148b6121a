package report

import (
	"fmt"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
	"github.com/gaur-yacc/gaur/spec"
)

func (c *conflictWriter) title(cause explain.Cause) string {
	switch cause {
	case explain.Ambiguity:
		return "Ambiguity"
	case explain.Artefact:
		return "Artefact of " + c.a.Construction.Title()
	case explain.Undecided:
		return "Undecided"
	}
	return "Not examined"
}

func (c *conflictWriter) cause(g *explain.Group) string {
	lead := &g.Conflicts[g.Lead]
	switch lead.Cause {
	case explain.Unexamined:
		return "The search ran out of steps before it came here. Run gaur explain, with --state if need be."
	case explain.Artefact:
		return c.artefact(lead)
	case explain.Undecided:
		text := "No input with two parses was found. The parser may need more than one token of lookahead."
		if len(lead.Examples) < 2 {
			text += " An example is missing, because it is too long or too hard to find."
		}
		return text
	}
	proved, open := 0, 0
	for _, conflict := range g.Conflicts {
		switch conflict.Cause {
		case explain.Ambiguity:
			proved++
		case explain.Undecided:
			open++
		}
	}
	text := "One input has two parses."
	if open > 0 {
		text += fmt.Sprintf(" That is proved for %d of these choices, and undecided for %d.", proved, open)
	}
	return text
}

func (c *conflictWriter) artefact(lead *explain.Conflict) string {
	text := "No input leaves both sides open. "
	switch c.a.Construction {
	case lalr.LR0:
		text += "LR(0) reduces without a look at the next token."
	case lalr.SLR:
		text += "SLR(1) reduces on any token that can follow the rule's left side anywhere."
	default:
		text += "Two contexts with the same items were merged, and their lookaheads with them."
	}
	if len(lead.Examples) < 2 {
		text += " A side that has no example is right for no sentence."
	}
	return text
}

func (c *conflictWriter) winner(g *explain.Group) string {
	lead := &g.Conflicts[g.Lead]
	var text string
	switch g.Rival {
	case lalr.Reduce:
		text = "The first rule, because it comes first in the file."
	case lalr.Accept:
		text = "Accepting, by default: the end of the input has no precedence."
	case lalr.Fail:
		text = "Neither: %nonassoc has made the token a syntax error against another rule."
	default:
		text = "The shift, by default: " + c.missingPrecedence(g) + "."
	}
	final := c.a.States[lead.State].Action(lead.Rival.Token)
	switch {
	case final.Kind == lalr.Reduce && (g.Rival != lalr.Reduce || final.Rule() != g.Reduces[0]):
		text += fmt.Sprintf(" But in State %d the rule at %s beats both.", lead.State, c.position(final.Rule()))
	case final.Kind == lalr.Fail && g.Rival != lalr.Fail:
		text += fmt.Sprintf(" But in State %d %%nonassoc makes the token a syntax error.", lead.State)
	}
	return text
}

func (c *conflictWriter) missingPrecedence(g *explain.Group) string {
	reason := ""
	for _, conflict := range g.Conflicts {
		rule := c.g.Symbols[c.g.Rules[conflict.Rule].PrecToken].Precedence.Level
		token := c.g.Symbols[conflict.Rival.Token].Precedence.Level
		own := "%precedence gives the rule and the token one level, and no associativity"
		switch {
		case rule == 0 && token == 0:
			own = "neither the rule nor the token has a precedence"
		case rule == 0:
			own = "the rule has no precedence"
		case token == 0:
			own = "the token has no precedence"
		}
		if reason != "" && reason != own {
			return "the rule or the token lacks a precedence"
		}
		reason = own
	}
	return reason
}

// side names what a derivation does at the conflict.
func (c *conflictWriter) side(conflict *explain.Conflict, d explain.Derivation) string {
	rule := conflict.Rule
	switch {
	case !d.Rival:
	case conflict.Rival.Kind == lalr.Reduce:
		rule = conflict.Rival.Rule()
	case conflict.Rival.Kind == lalr.Accept:
		return "Accept"
	default:
		return "Shift"
	}
	switch {
	case conflict.Rival.Kind != lalr.Reduce:
		return "Reduce"
	case rule == min(conflict.Rule, conflict.Rival.Rule()):
		return "First"
	}
	return "Second"
}

func (c *conflictWriter) fixes(g *explain.Group) {
	for _, fix := range g.Fixes {
		c.line("")
		if fix.Construction != "" {
			c.constructionFix(fix)
		} else {
			c.precedenceFix(g, fix)
		}
	}
}

func (c *conflictWriter) constructionFix(fix explain.Fix) {
	text := "Build " + fix.Construction.Title() + " tables, which take in each context the side that is right there."
	c.prose("Fix", text+alsoSettles(fix))
	how := "--lr=" + string(fix.Construction)
	switch {
	case c.a.Construction == lalr.LR0, c.a.Construction == lalr.SLR: // only the flag asks for these
	case fix.Construction == lalr.Canonical:
		how = "%define lr.type canonical-lr"
	default:
		how = "%define lr.type " + string(fix.Construction)
	}
	c.field("", "  "+c.paint(fixColour, how))
}

func (c *conflictWriter) precedenceFix(g *explain.Group, fix explain.Fix) {
	text := "To keep the Shift reading, as the parser does now:"
	switch {
	case fix.Keeps == lalr.Reduce:
		text = "To keep the Reduce reading, which changes the parser:"
	case g.Conflicts[g.Lead].Cause != explain.Ambiguity:
		text = "To keep the Shift reading, as the parser does now, though it refuses what needs the other:"
	}
	c.prose("Fix", text)

	ranked := false
	for _, token := range c.g.Symbols[:c.g.NumTokens] {
		ranked = ranked || token.Precedence.Level != 0
	}
	for i, declaration := range []string{fix.Lowest, fix.Highest} {
		if declaration == "" {
			continue
		}
		where := ""
		if ranked {
			where = [...]string{" before the first precedence line", " after the last precedence line"}[i]
		} else if i == 1 && fix.Lowest != "" {
			where = " after that"
		}
		c.field("", "  add "+c.paint(fixColour, printable(declaration))+where)
	}
	for _, rule := range fix.PrecRules {
		verb := "  add " + c.paint(fixColour, "%prec "+fix.Prec) + " at the end of "
		if c.g.Rules[rule].PrecPos != (spec.Pos{}) {
			verb = "  change to " + c.paint(fixColour, "%prec "+fix.Prec) + " in "
		}
		c.field("", verb+c.item(rule, -1)+" ("+c.position(rule)+")")
	}
	notes := alsoSettles(fix)
	if len(g.Reduces) > 1 && fix.Prec == "" {
		notes = " That ranks these rules alike; put operators that bind tighter on later lines." + notes
	}
	if notes != "" {
		c.prose("", notes[1:])
	}
}

func alsoSettles(fix explain.Fix) string {
	switch {
	case fix.Settles == 0:
		return ""
	case fix.Changes == 0:
		return fmt.Sprintf(" It also settles %s elsewhere.", plural(fix.Settles, "choice"))
	}
	return fmt.Sprintf(" It also settles %s elsewhere, and changes the winner of %d.", plural(fix.Settles, "choice"), fix.Changes)
}
