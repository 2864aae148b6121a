package language

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Rule returns the rule of a choice that is a reduction.
func (c Choice) Rule() spec.RuleID { return spec.RuleID(c.Action.Target) }

// A Phrase is a part of a sentence, Tokens[From:To], and the symbol that derives it.
type Phrase struct {
	Symbol   spec.SymbolID
	From, To int
}

// Phrases returns, for each of the moves of a parse, the phrase that it completes:
// the token of a shift, or the left side of a reduction. Accepting completes $end.
func (l *Language) Phrases(moves []Move) []Phrase {
	phrases := make([]Phrase, 0, len(moves))
	var starts []int // of the phrases on the stack
	for _, m := range moves {
		p := Phrase{m.Token, m.At, m.At}
		switch m.Action.Kind {
		case lalr.Shift:
			p.To++
		case lalr.Reduce:
			rule := &l.g.Rules[m.Rule()]
			if p.Symbol = rule.LHS; len(rule.RHS) > 0 {
				p.From, starts = starts[len(starts)-len(rule.RHS)], starts[:len(starts)-len(rule.RHS)]
			}
		}
		phrases, starts = append(phrases, p), append(starts, p.From)
	}
	return phrases
}

// Diverge looks for a second parse of a sentence, which parts from the first at
// a conflict. It returns both, the rival's first, and the index of the move at
// which they part, or -1 if there are no such parses.
func (l *Language) Diverge(s Sentence, first []Move, c lalr.Conflict) (parses [2][]Move, index int) {
	sides := Sides(c)
	for i, m := range first {
		side := slices.Index(sides[:], m.Choice)
		if side < 0 || !slices.Contains(l.actionsAt(place{m.State, m.Token}), sides[1-side].Action) {
			continue
		}
		if second, verdict := l.ParseAfter(s, append(first[:i:i], Move{sides[1-side], m.At}), AnySide); verdict == Accepted {
			parses[side], parses[1-side] = first, second
			return parses, i
		}
	}
	return parses, -1
}

// IsOnlyParse reports whether a sentence is sure to have no parse but the one
// that Parse has found with AnySide.
func (l *Language) IsOnlyParse(s Sentence, parse []Move) bool {
	for i, m := range parse {
		if !l.inConflict[m.State] {
			continue
		}
		for _, other := range l.actionsAt(place{m.State, m.Token}) {
			if other == m.Action {
				continue
			}
			if _, verdict := l.ParseAfter(s, append(parse[:i:i], Move{Choice{m.State, m.Token, other}, m.At}), AnySide); verdict != Refused {
				return false
			}
		}
	}
	return true
}
