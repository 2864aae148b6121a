package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// fixes returns the changes that were seen to remove the conflicts of a group.
func (f *fixer) fixes(g *Group) []Fix {
	lead := &g.Conflicts[g.Lead]
	switch {
	case lead.Cause == Artefact:
		return f.constructionFix(g)
	case lead.Cause == Unexamined, g.Rival == lalr.Reduce:
		return nil // precedence does not choose between reductions
	}
	readings := []lalr.ActionKind{lalr.Shift}
	// To reduce is a fair choice between two groupings of an operand. Elsewhere it
	// would mostly cut off what the shift leads to.
	if rhs := f.g.Rules[lead.Rule].RHS; lead.Cause == Ambiguity && len(rhs) > 1 && !f.g.IsToken(rhs[len(rhs)-1]) {
		readings = append(readings, lalr.Reduce)
	}
	tokens := tokensOf(g)
	if slices.Contains(tokens, spec.End) {
		return nil // it cannot be given a precedence
	}
	if slices.Contains(tokens, f.g.Rules[lead.Rule].PrecToken) {
		slices.Reverse(readings) // most operators group to the left
	}
	var fixes []Fix
	for _, keeps := range readings {
		if fix, ok := f.precedenceFix(g, tokens, keeps); ok {
			fixes = append(fixes, fix)
		}
	}
	return fixes
}

func tokensOf(g *Group) []spec.SymbolID {
	var tokens []spec.SymbolID
	for _, c := range g.Conflicts {
		tokens = append(tokens, c.Rival.Token)
	}
	slices.Sort(tokens)
	return slices.Compact(tokens)
}

// maxCanonical is the most states for which the canonical automaton, which can
// be a hundred times as large, is worth a try.
const maxCanonical = 200

// constructionFix finds the weakest construction that removes a group's
// conflicts.
func (f *fixer) constructionFix(g *Group) []Fix {
	byStrength := []lalr.Construction{lalr.LR0, lalr.SLR, lalr.LALR, lalr.IELR, lalr.Canonical}
	for _, c := range byStrength[slices.Index(byStrength, f.a.Construction)+1:] {
		if c == lalr.Canonical && len(f.a.States) > maxCanonical {
			break
		}
		if _, tried := f.constructed[c]; !tried {
			f.constructed[c] = f.build(f.g, c)
		}
		if after := f.constructed[c]; after != nil && f.removes(after, g) {
			return []Fix{{Construction: c, Settles: after.gone - len(g.Conflicts)}}
		}
	}
	return nil
}

// precedenceFix finds declarations that make one side win. It first tries a
// precedence for the rule's own last token, and turns to %prec if that fails or
// changes the parser elsewhere.
func (f *fixer) precedenceFix(g *Group, tokens []spec.SymbolID, keeps lalr.ActionKind) (best Fix, found bool) {
	for _, usePrec := range []bool{false, true} {
		e, ok := f.plan(g, tokens, keeps, usePrec)
		if !ok {
			continue
		}
		after := f.build(e.apply(f.g), f.a.Construction)
		if after == nil || !f.removes(after, g) || !f.isHarmless(after, g, keeps) {
			continue
		}
		fix := e.describe(f.g)
		fix.Keeps, fix.Settles, fix.Changes = keeps, after.gone-len(g.Conflicts), after.overturned
		if keeps == lalr.Reduce {
			fix.Changes -= len(g.Conflicts)
		}
		if !found || fix.Changes < best.Changes {
			best, found = fix, true
		}
		if best.Changes == 0 {
			break
		}
	}
	return best, found
}

// An edit adds precedence to a grammar: a line of tokens below all the existing
// levels, a line above them, and a %prec on some rules.
type edit struct {
	assoc           spec.Assoc
	lowest, highest []spec.SymbolID
	precRules       []spec.RuleID
}

// newToken stands for the token that a %prec would name. No rule can use $unk,
// so borrowing it saves numbering the symbols anew.
const newToken = spec.Unknown

// plan puts the side that is to win above all levels and the other side below,
// but leaves alone a token that has a precedence already. If neither side has
// one, a single line does it by associativity: %right THEN ELSE shifts, and %left
// THEN ELSE reduces.
func (f *fixer) plan(g *Group, tokens []spec.SymbolID, keeps lalr.ActionKind, usePrec bool) (edit, bool) {
	ranked := func(token spec.SymbolID) bool { return f.g.Symbols[token].Precedence.Level != 0 }
	shifted := slices.DeleteFunc(slices.Clone(tokens), ranked)
	var e edit
	var reduced []spec.SymbolID
	for _, id := range g.Reduces {
		switch rule := &f.g.Rules[id]; {
		case ranked(rule.PrecToken) && len(shifted) > 0:
		case f.g.Symbols[rule.LHS].IsMidRule():
			return e, false // a mid-rule action has no place for %prec
		case usePrec:
			e.precRules, reduced = append(e.precRules, id), []spec.SymbolID{newToken}
		case rule.PrecToken == spec.End, ranked(rule.PrecToken):
			return e, false
		case !slices.Contains(reduced, rule.PrecToken):
			reduced = append(reduced, rule.PrecToken)
		}
	}
	if usePrec && e.precRules == nil {
		return e, false
	}

	winners, losers := shifted, reduced
	if e.assoc = spec.Right; keeps == lalr.Reduce {
		winners, losers, e.assoc = reduced, shifted, spec.Left
	}
	e.highest = winners
	e.lowest = slices.DeleteFunc(slices.Clone(losers), func(t spec.SymbolID) bool { return slices.Contains(winners, t) })
	anyRanked := len(shifted) < len(tokens) || slices.ContainsFunc(g.Reduces, func(id spec.RuleID) bool { return ranked(f.g.Rules[id].PrecToken) })
	if !anyRanked && !usePrec { // one line will do, by its associativity
		e.lowest, e.highest = nil, slices.Concat(e.lowest, e.highest)
		slices.Sort(e.highest)
	}
	return e, true
}

// apply returns an edited copy of a grammar.
func (e edit) apply(g *spec.Grammar) *spec.Grammar {
	edited := *g
	edited.Symbols, edited.Rules = slices.Clone(g.Symbols), slices.Clone(g.Rules)
	top := 1
	for i := range g.NumTokens {
		if p := &edited.Symbols[i].Precedence; p.Level != 0 {
			p.Level++
			top = max(top, p.Level)
		}
	}
	for _, token := range e.lowest {
		edited.Symbols[token].Precedence = spec.Precedence{Level: 1, Assoc: e.assoc}
	}
	for _, token := range e.highest {
		edited.Symbols[token].Precedence = spec.Precedence{Level: top + 1, Assoc: e.assoc}
	}
	for _, rule := range e.precRules {
		edited.Rules[rule].PrecToken = newToken
	}
	return &edited
}

// describe returns the edit as the declarations that a user would write.
func (e edit) describe(g *spec.Grammar) Fix {
	fix := Fix{PrecRules: e.precRules}
	if e.precRules != nil {
		fix.Prec = unusedName(g, strings.ToUpper(g.Symbols[g.Rules[e.precRules[0]].LHS].Name)+"_PREC")
	}
	declare := func(tokens []spec.SymbolID) string {
		if len(tokens) == 0 {
			return ""
		}
		words := []string{"%right"}
		if e.assoc == spec.Left {
			words[0] = "%left"
		}
		for _, token := range tokens {
			if token == newToken {
				words = append(words, fix.Prec)
			} else {
				words = append(words, g.Symbols[token].Name)
			}
		}
		return strings.Join(words, " ")
	}
	fix.Lowest, fix.Highest = declare(e.lowest), declare(e.highest)
	return fix
}

func unusedName(g *spec.Grammar, stem string) string {
	stem = strings.NewReplacer(".", "_", "$", "_", "-", "_").Replace(stem) // it becomes a Go constant
	name := stem
	for n := 2; slices.ContainsFunc(g.Symbols, func(s spec.Symbol) bool { return s.Name == name }); n++ {
		name = fmt.Sprint(stem, n)
	}
	return name
}
