package lexcode

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/spec"
)

// facts holds what the code of a state depends on, beside its transitions.
type facts struct {
	// mayGoBack marks the states that do not accept, but come after one that does.
	mayGoBack []bool

	// memoIndex numbers those of them that close a cycle, so that the way back may
	// be of any length. runtime/scanmemo.go says what is done about that.
	memoIndex map[int]int

	// within holds, by state, the one token with a pattern that the text so far can
	// become, or spec.End. An error in that text can name it.
	within []spec.SymbolID
}

func analyse(a *scanner.Automaton) facts {
	f := facts{mayGoBack: make([]bool, len(a.States)), memoIndex: map[int]int{}}
	successors := make([][]int, len(a.States))
	for id, s := range a.States {
		for _, next := range s.Next {
			if next != scanner.None && !slices.Contains(successors[id], int(next)) {
				successors[id] = append(successors[id], int(next))
			}
		}
	}

	// Every cycle has an edge that leads back to a state whose search is under way.
	underWay := make([]bool, len(a.States))
	var search func(from int)
	search = func(from int) {
		for _, id := range successors[from] {
			if _, isKnown := f.memoIndex[id]; underWay[id] && !isKnown {
				f.memoIndex[id] = len(f.memoIndex)
			}
			if a.States[id].Accept == scanner.None && !f.mayGoBack[id] {
				f.mayGoBack[id], underWay[id] = true, true
				search(id)
				underWay[id] = false
			}
		}
	}
	for id, s := range a.States {
		if s.Accept != scanner.None {
			search(id)
		}
	}
	f.within = tokensAhead(a, successors)
	return f
}

func tokensAhead(a *scanner.Automaton, successors [][]int) []spec.SymbolID {
	const unknown, several = -1, spec.End
	tokens := slices.Repeat([]spec.SymbolID{unknown}, len(a.States))
	for id, s := range a.States {
		if s.Accept == scanner.None {
			continue
		}
		if rule := a.Grammar.Lexer.Rules[s.Accept]; rule.Spelling == "" {
			tokens[id] = rule.Token
		} else {
			tokens[id] = several
		}
	}
	for changed := true; changed; {
		changed = false
		for id := range slices.Backward(a.States) {
			for _, next := range successors[id] {
				switch {
				case tokens[next] == unknown, tokens[next] == tokens[id], tokens[id] == several:
				case tokens[id] == unknown:
					tokens[id], changed = tokens[next], true
				default:
					tokens[id], changed = several, true
				}
			}
		}
	}
	for id := range tokens {
		if tokens[id] == unknown || slices.Contains(a.Starts, id) {
			tokens[id] = several
		}
	}
	return tokens
}
