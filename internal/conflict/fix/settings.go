package fix

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/lalr"
)

// maxCanonical is the most states for which the canonical automaton, which can
// be a hundred times as large, is worth a try.
const maxCanonical = 200

// constructions proposes each construction that is stronger than the draft's.
func (d *draft) constructions() (steps []step) {
	byStrength := []lalr.Construction{lalr.LR0, lalr.SLR, lalr.LALR, lalr.IELR, lalr.Canonical}
	for _, c := range byStrength[slices.Index(byStrength, d.a.Construction)+1:] {
		if c == lalr.Canonical && len(d.a.States) > maxCanonical {
			break
		}
		s := step{kind: Construction, title: "build " + c.Title() + " tables, which take in each context the side that is right there"}
		if d.flag != "" {
			s.flag = c
			s.say("use ", "--lr="+string(c), "")
		} else {
			d.defineConstruction(&s, c)
		}
		steps = append(steps, s)
	}
	return steps
}

func (d *draft) defineConstruction(s *step, c lalr.Construction) {
	line := "%define lr.type " + string(c)
	if c == lalr.Canonical {
		line += "-lr"
	}
	i := slices.IndexFunc(d.tree.Declarations, func(x *syntax.Declaration) bool { return x.Define != nil && x.Define.Variable.Value == "lr.type" })
	if i < 0 {
		d.declare(s, line)
		return
	}
	s.replace(d.tree.Declarations[i].Span, line)
	s.say("change to ", line, "")
}

// offerGLR adds %glr-parser as the last resort. That is no cure for an ambiguity,
// but an ambiguous group may also refuse sentences that have one parse. It needs
// no trial, since the parser then accepts more and reads the rest as before, unless that depends on what the lexer matches.
func (g *groupSearch) offerGLR() {
	isAmbiguous := g.cause == cause.Ambiguity
	if g.root.g.Settings.GLR || isAmbiguous && (g.refused == nil || !g.Unambiguous || g.isOverOperands()) || g.Unfinished && g.effort == quickEffort {
		return
	}
	var s step
	g.root.declare(&s, "%glr-parser")
	f := Fix{Kind: GLR, Title: "Use more lookahead: let the parser read ahead until the choice is clear", Changes: s.changes, Edits: s.edits, Cures: !isAmbiguous, Needs: ReadAhead}
	if f.acceptsRefused = g.refused != nil; f.acceptsRefused {
		f.Notes = append(f.Notes, "The parser then accepts "+cause.Spell(g.root.g, *g.refused)+".")
	} else if g.cause == cause.Artefact {
		f.Doubt = "No input was found that needs it."
	} else {
		f.Doubt = "No input was found that needs it, so the choice may be an ambiguity without a proof."
	}
	if len(detail.Of(g.root.g).Contextual) > 0 {
		f.Notes = append(f.Notes, "Some inputs may be read differently, since the lexer then matches a %contextual token wherever any side can take it.",
			"The lexer may also be several tokens ahead of an action.")
	} else {
		f.Notes = append(f.Notes, "Each input that it accepts now is read as before, but the lexer may be several tokens ahead of an action.")
	}
	if isAmbiguous {
		f.Notes = append(f.Notes, "This does not cure the ambiguity: an input with two parses still gets the same one, and gaur check still fails.")
	}
	g.Fixes = append(g.Fixes, f)
}

// lacksLookahead reports whether an ambiguous group is first of all a lack of lookahead: it
// refuses a sentence that is no longer than the one with two parses, and that the longest
// reading would refuse for good. A dangling else is not, though it may refuse some odd sentence.
func (g *groupSearch) lacksLookahead() bool {
	return g.cause == cause.Ambiguity && len(g.refused.Tokens) <= len(g.Conflicts[g.Lead].Examples[0].Tokens) &&
		!slices.ContainsFunc(g.Fixes, func(f Fix) bool { return f.Kind != GLR && f.acceptsRefused })
}
