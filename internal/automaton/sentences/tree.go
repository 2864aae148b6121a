package sentences

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Phrase is a part of a sentence, Tokens[From:To], and the symbol that derives it.
type Phrase struct {
	Symbol   spec.SymbolID
	From, To int
}

// Phrases returns, for each of the moves of a parse, the phrase that it completes:
// the token of a shift, or the left side of a reduction. Accepting completes $end.
func (l *Language) Phrases(moves []simulate.Move) []Phrase {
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

// Parses returns up to so many parses of a sentence by any sides of the conflicts,
// the one that yacc prefers first. It reports whether it is sure that there is no other.
func (l *Language) Parses(s Sentence, most int) (parses [][]simulate.Move, areAll bool) {
	areAll = true
	for pending := [][]simulate.Move{nil}; len(pending) > 0; pending = pending[1:] {
		if len(parses) == most {
			return parses, false
		}
		parse, verdict := l.search(s, simulate.Query{Leave: simulate.AnySide, Begun: pending[0]})
		if verdict == Accepted {
			parses = append(parses, parse)
		}
		areAll = areAll && verdict != Unknown
		// Any further parse parts from this one by an action that comes later in its cell.
		for i := len(pending[0]); i < len(parse); i++ {
			m := parse[i]
			if actions := l.Sides(m.State, m.Token); actions != nil {
				for _, other := range actions[slices.Index(actions, m.Action)+1:] {
					pending = append(pending, append(parse[:i:i], simulate.Move{Choice: simulate.Choice{State: m.State, Token: m.Token, Action: other}, At: m.At}))
				}
			}
		}
	}
	return parses, areAll
}

// Diverge finds two among some parses that part at a conflict. It returns them, the
// rival's first, and the index of the move at which they part, or else -1.
func Diverge(parses [][]simulate.Move, c lalr.Conflict) (pair [2][]simulate.Move, index int) {
	sides := Sides(c)
	for _, rival := range parses {
		for _, own := range parses {
			i := 0
			for i < min(len(rival), len(own))-1 && rival[i] == own[i] {
				i++
			}
			if rival[i].Choice == sides[0] && own[i].Choice == sides[1] {
				return [2][]simulate.Move{rival, own}, i
			}
		}
	}
	return pair, -1
}
