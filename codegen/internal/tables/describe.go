package tables

import (
	"maps"
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Description is an entry of yyDescriptions; see runtime/describe.go.
type Description struct {
	Text           string
	Tokens, States []int // sorted
}

// Descriptions returns those of %describe that stand for some token, those with the most first.
func Descriptions(a *lalr.Automaton) (list []Description) {
	g, sets := a.Grammar, lalr.NewSets(a.Grammar)
	for i, d := range g.Settings.Descriptions {
		first := map[int]bool{}
		for _, s := range d.Symbols {
			for token := range sets.First(s).All() {
				first[TokenNumber(token)] = true
			}
		}
		delete(first, TokenNumber(spec.Error)) // no input has it
		if len(first) > 0 {
			list = append(list, Description{d.Text, slices.Sorted(maps.Keys(first)), statesAt(a, sets, detail.Of(g).Described[i])})
		}
	}
	slices.SortStableFunc(list, func(a, b Description) int { return len(b.Tokens) - len(a.Tokens) })
	return list
}

// statesAt returns the states that are at one of some places, or have only empty rules between them and one that is.
func statesAt(a *lalr.Automaton, sets *lalr.Sets, places []detail.Place) (states []int) {
	isItem, begins := map[lalr.Item]bool{}, map[spec.SymbolID]bool{}
	for _, p := range places {
		if isItem[lalr.Item{Rule: spec.RuleID(p.Rule), Dot: p.Dot}] = true; p.Dot == 0 {
			begins[a.Grammar.Rules[p.Rule].LHS] = true
		}
	}
	isAt, before := make([]bool, len(a.States)), map[lalr.StateID][]lalr.StateID{}
	var work []lalr.StateID
	for id := range lalr.StateID(len(a.States)) {
		is := slices.ContainsFunc(a.States[id].Kernel, func(item lalr.Item) bool { return isItem[item] })
		for _, t := range a.Gotos(id) {
			if is = is || begins[t.Symbol]; sets.Nullable(t.Symbol) {
				before[t.To] = append(before[t.To], id)
			}
		}
		if is {
			work = append(work, id)
		}
	}
	var after []lalr.StateID
	for _, id := range work {
		after = append(after, firstToRead(a, id))
	}
	for ; len(work) > 0; work = work[1:] {
		if id := work[0]; !isAt[id] {
			isAt[id], work = true, append(work, before[id]...)
		}
	}
	for _, id := range after {
		isAt[id] = true
	}
	for id, is := range isAt {
		if is {
			states = append(states, id)
		}
	}
	return states
}

// firstToRead returns the state in which the parser reads a token, once it has made the
// empty reductions that need none. That is the state itself if it would leave that first.
func firstToRead(a *lalr.Automaton, from lalr.StateID) lalr.StateID {
	stack := []lalr.StateID{from}
	for range a.States { // or else it goes round a cycle
		s := &a.States[stack[len(stack)-1]]
		rule := &a.Grammar.Rules[s.Default]
		if len(s.Actions) > 0 || s.Default == 0 {
			return stack[len(stack)-1]
		} else if len(rule.RHS) >= len(stack) {
			break
		}
		stack = stack[:len(stack)-len(rule.RHS)]
		next, _ := a.States[stack[len(stack)-1]].Next(rule.LHS)
		stack = append(stack, next)
	}
	return from
}
