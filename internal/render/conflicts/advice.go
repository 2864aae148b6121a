package conflicts

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/render/spell"
	"github.com/gaur-yacc/gaur/internal/render/typeset"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
	"github.com/gaur-yacc/gaur/spec"
)

// Advice is a fix in words:
//
//	To keep the Reduce reading, which changes the parser:    Purpose
//	  add %left '+' after the last precedence line           Edits
//	It also settles 2 choices elsewhere.                     Note, which may be ""
type Advice struct {
	Purpose string `json:"purpose"`
	Edits   []Edit `json:"edits"`
	Note    string `json:"note,omitempty"`
}

// An Edit is one line of advice, in three parts so that its Code can stand out.
type Edit struct {
	Before string      `json:"before"`
	Code   string      `json:"code"`
	After  string      `json:"after"`
	Rule   spec.RuleID `json:"rule,omitempty"` // the one that After names, or 0
}

// Advise words one of the fixes of a group.
func Advise(a *lalr.Automaton, group *explain.Group, fix explain.Fix) Advice {
	if fix.Construction != "" {
		return constructionAdvice(a, fix)
	}
	purpose, note := "To keep the Shift reading, as the parser does now:", ""
	switch {
	case fix.Keeps == lalr.Reduce:
		purpose = "To keep the Reduce reading, which changes the parser:"
	case group.Conflicts[group.Lead].Cause != explain.Ambiguity:
		note = " Inputs that need the Reduce reading are still rejected."
	}
	if len(group.Reduces) > 1 && fix.Prec == "" {
		note += " That ranks these rules alike; put operators that bind tighter on later lines."
	}
	return Advice{purpose, precedenceEdits(a.Grammar, fix), strings.TrimSpace(note + alsoSettles(fix))}
}

func constructionAdvice(a *lalr.Automaton, fix explain.Fix) Advice {
	how := "%define lr.type " + string(fix.Construction)
	switch {
	case a.Construction == lalr.LR0, a.Construction == lalr.SLR: // only the flag asks for these
		how = "--lr=" + string(fix.Construction)
	case fix.Construction == lalr.Canonical:
		how += "-lr"
	}
	purpose := "Build " + fix.Construction.Title() + " tables, which take in each context the side that is right there."
	return Advice{Purpose: purpose + alsoSettles(fix), Edits: []Edit{{Code: how}}}
}

func precedenceEdits(g *spec.Grammar, fix explain.Fix) (edits []Edit) {
	var low, high string // where the two declarations go
	if slices.ContainsFunc(g.Symbols, func(s spec.Symbol) bool { return s.Precedence.Level != 0 }) {
		low, high = " before the first precedence line", " after the last precedence line"
	} else if fix.Lowest != "" {
		high = " after that"
	}
	if fix.Lowest != "" {
		edits = append(edits, Edit{Before: "add ", Code: typeset.Printable(fix.Lowest), After: low})
	}
	if fix.Highest != "" {
		edits = append(edits, Edit{Before: "add ", Code: typeset.Printable(fix.Highest), After: high})
	}
	for _, rule := range fix.PrecRules {
		verb, where := "add ", " at the end of "
		if g.Rules[rule].PrecPos != (spec.Pos{}) {
			verb, where = "change to ", " in "
		}
		edits = append(edits, Edit{verb, "%prec " + fix.Prec, where + spell.Rule(g, rule) + " (" + position(g, rule) + ")", rule})
	}
	return edits
}

// alsoSettles returns "", or a sentence with a space before it.
func alsoSettles(fix explain.Fix) string {
	switch {
	case fix.Settles == 0:
		return ""
	case fix.Changes == 0:
		return fmt.Sprintf(" It also settles %s elsewhere.", typeset.Count(fix.Settles, "choice"))
	}
	return fmt.Sprintf(" It also settles %s elsewhere, and changes the winner of %d.", typeset.Count(fix.Settles, "choice"), fix.Changes)
}
