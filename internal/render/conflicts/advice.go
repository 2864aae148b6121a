package conflicts

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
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

// Advise words the fixes of a group, the best first.
func Advise(explained *fix.Analysis, g *fix.Group) (list []Advice) {
	for _, f := range g.Fixes {
		list = append(list, adviceFor(f))
	}
	for _, f := range g.Group.Fixes { // package explain's, which are there only without a text to edit
		list = append(list, explainedAdvice(explained.Automaton, &g.Group.Group, f))
	}
	return list
}

func adviceFor(f fix.Fix) Advice {
	advice := Advice{Purpose: f.Title + ":", Note: strings.TrimSpace(strings.Join(f.Notes, " ") + " " + f.Doubt)}
	for _, c := range f.Changes {
		advice.Edits = append(advice.Edits, Edit{Before: c.Before, Code: c.Code, After: c.After})
	}
	return advice
}

func explainedAdvice(a *lalr.Automaton, group *explain.Group, f explain.Fix) Advice {
	if f.Construction != "" {
		return constructionAdvice(a, f)
	}
	purpose, note := "To keep the Shift reading, as the parser does now:", ""
	if f.Keeps == lalr.Reduce {
		purpose = "To keep the Reduce reading, which changes the parser:"
	}
	if len(group.Reduces) > 1 && f.Prec == "" {
		note += " That ranks these rules alike; put operators that bind tighter on later lines."
	}
	return Advice{purpose, precedenceEdits(a.Grammar, f), strings.TrimSpace(note + alsoSettles(f))}
}

func constructionAdvice(a *lalr.Automaton, f explain.Fix) Advice {
	how := "%define lr.type " + string(f.Construction)
	switch {
	case a.Construction == lalr.LR0, a.Construction == lalr.SLR: // only the flag asks for these
		how = "--lr=" + string(f.Construction)
	case f.Construction == lalr.Canonical:
		how += "-lr"
	}
	purpose := "Build " + f.Construction.Title() + " tables, which take in each context the side that is right there."
	return Advice{Purpose: purpose + alsoSettles(f), Edits: []Edit{{Code: how}}}
}

func precedenceEdits(g *spec.Grammar, f explain.Fix) (edits []Edit) {
	var low, high string // where the two declarations go
	if slices.ContainsFunc(g.Symbols, func(s spec.Symbol) bool { return s.Precedence.Level != 0 }) {
		low, high = " before the first precedence line", " after the last precedence line"
	} else if f.Lowest != "" {
		high = " after that"
	}
	if f.Lowest != "" {
		edits = append(edits, Edit{Before: "add ", Code: typeset.Printable(f.Lowest), After: low})
	}
	if f.Highest != "" {
		edits = append(edits, Edit{Before: "add ", Code: typeset.Printable(f.Highest), After: high})
	}
	for _, rule := range f.PrecRules {
		verb, where := "add ", " at the end of "
		if g.Rules[rule].PrecPos != (spec.Pos{}) {
			verb, where = "change to ", " in "
		}
		edits = append(edits, Edit{verb, "%prec " + f.Prec, where + spell.Rule(g, rule) + " (" + position(g, rule) + ")", rule})
	}
	return edits
}

// alsoSettles returns "", or a sentence with a space before it.
func alsoSettles(f explain.Fix) string {
	switch {
	case f.Settles == 0:
		return ""
	case f.Changes == 0:
		return fmt.Sprintf(" It also settles %s elsewhere.", typeset.Count(f.Settles, "choice"))
	}
	return fmt.Sprintf(" It also settles %s elsewhere, and changes the winner of %d.", typeset.Count(f.Settles, "choice"), f.Changes)
}
