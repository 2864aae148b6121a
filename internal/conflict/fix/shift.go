package fix

import (
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// preferShift proposes precedence that says what the parser does already, as for a
// dangling else. It proposes several spellings of that, the plainest first.
func (d *draft) preferShift(conflicts []lalr.Conflict) (steps []step) {
	o := newOperators(d)
	var tokens []spec.SymbolID
	for _, c := range conflicts {
		if c.Rival.Kind != lalr.Shift || o.forbidsShift(c) {
			return nil
		}
		if d.level(c.Rival.Token) == 0 && !slices.Contains(tokens, c.Rival.Token) {
			tokens = append(tokens, c.Rival.Token)
		}
	}
	// A level given for this conflict's sake would be the operator's in all others.
	for _, c := range d.a.Conflicts {
		if c.Rival.Kind == lalr.Shift && slices.Contains(tokens, c.Rival.Token) && o.forbidsShift(c) {
			return nil
		}
	}
	var rules []spec.RuleID // those without a precedence
	highest := 0            // the level of the others
	for _, id := range reducedIn(conflicts) {
		if level := d.level(d.g.Rules[id].PrecToken); level == 0 {
			rules = append(rules, id)
		} else {
			highest = max(highest, level)
		}
	}
	// A keyword such as THEN can carry the rule's precedence. A ')' ends too many others.
	hasKeywords := !slices.ContainsFunc(rules, func(id spec.RuleID) bool {
		last := d.g.Rules[id].PrecToken
		return !slices.Contains(tokens, last) && (!token.IsIdentifier(d.g.Symbols[last].Name) || isSpelt(d.g.Symbols[last], ") RPAREN"))
	})
	for _, usePrec := range []bool{!hasKeywords, hasKeywords} {
		for _, above := range []bool{false, true} {
			l := newLadder(d)
			place := l.lineOf(highest) + 1
			if above {
				place = len(l.lines)
			}
			if s, ok := l.rankBelow(rules, tokens, place, usePrec); ok {
				steps = append(steps, s)
			}
		}
	}
	return steps
}

// forbidsShift reports whether a conflict is between operators, and convention does
// not call for the shift. That would make 1 - 2 - 3 come out as 2, for good.
func (o *operators) forbidsShift(c lalr.Conflict) bool {
	if !o.endsInOperand(c.Rule) {
		return false
	}
	k, isClash := o.asClash(c)
	if isClash && k.right.isInfix {
		return k.left.isInfix || k.left.rank > k.right.rank || k.isGuess()
	}
	if isClash {
		return k.left.rank > k.right.rank // a + b IS NULL
	}
	return k.left.isInfix && k.left.rank == 0 || o.isInfixAt(c) && (k.left.isInfix || k.left.rank > rankAssignment || k.left.unknown != spec.End)
}

// rankBelow puts some rules below all lines, and some tokens in a place above them.
func (l *ladder) rankBelow(rules []spec.RuleID, tokens []spec.SymbolID, place int, usePrec bool) (s step, ok bool) {
	s = step{kind: Precedence, title: "keep the Shift reading, as the parser does now", mayReduce: func(lalr.Conflict) bool { return false }}
	var precs step
	var name string
	var marked []*alternative
	for _, id := range rules {
		switch rule, a := &l.g.Rules[id], l.unrankedAlternative(id); {
		case usePrec && a != nil:
			if name == "" {
				name = l.nameBelow(tokens, a)
				l.newLine(0, 0, "%nonassoc").names = []string{name}
			}
			if !slices.Contains(marked, a) {
				marked = append(marked, a)
				l.addPrec(&precs, a, name)
			}
		case rule.PrecToken == spec.End || rule.PrecToken == spec.Error:
			return s, false
		case !l.isRanked(rule.PrecToken) && !slices.Contains(tokens, rule.PrecToken):
			line := l.newLine(0, 1, "%right") // which the tokens share if they come first too
			line.tokens = append(line.tokens, rule.PrecToken)
		}
	}
	if len(tokens) > 0 {
		line := l.newLine(place, 1, "%right")
		line.tokens = append(line.tokens, tokens...)
	}
	l.write(&s)
	s.edits, s.changes = append(s.edits, precs.edits...), append(s.changes, precs.changes...)
	return s, len(s.edits) > 0
}

// nameBelow makes up the token for a %prec, such as LOWER_THAN_ELSE.
func (d *draft) nameBelow(tokens []spec.SymbolID, a *alternative) string {
	if len(tokens) == 1 && token.IsIdentifier(d.g.Symbols[tokens[0]].Name) {
		return d.unusedName("LOWER_THAN_" + strings.ToUpper(d.g.Symbols[tokens[0]].Name))
	}
	return d.unusedName(strings.ToUpper(a.lhs) + "_PREC")
}
