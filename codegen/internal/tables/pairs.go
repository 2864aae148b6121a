package tables

import (
	"github.com/gaur-yacc/gaur/internal/grammar/pairs"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Pair is an entry of yyPairs; see runtime/help.go.
type Pair struct{ Opener, Closer, Back int }

// Pairs returns that of each state, and the tokens that close some pair.
func Pairs(a *lalr.Automaton) (byState []Pair, isCloser map[spec.SymbolID]bool) {
	byRule, isCloser := pairs.Find(a.Grammar, lalr.NewSets(a.Grammar).Nullable), map[spec.SymbolID]bool{}
	for _, s := range a.States {
		var open Pair
		shortest := int(s.Kernel[0].Dot)
		for _, item := range s.Kernel {
			shortest = min(shortest, int(item.Dot))
			for _, p := range byRule[item.Rule] {
				isCloser[p.Closer] = true
				if back := int(item.Dot) - 1 - p.Open; back >= 0 && int(item.Dot) <= p.Close && (open.Opener == 0 || back < open.Back) {
					open = Pair{TokenNumber(a.Grammar.Rules[item.Rule].RHS[p.Open]), TokenNumber(p.Closer), back}
				}
			}
		}
		if open.Opener == 0 {
			open.Back = shortest
		}
		byState = append(byState, open)
	}
	return byState, isCloser
}
