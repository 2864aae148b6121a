package lalr_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A mask is a set of the tokens of a small grammar.
type mask uint64

func maskOf(set lalr.TokenSet) (m mask) {
	for token := range set.All() {
		m |= 1 << token
	}
	return m
}

// A bruteForce is LR(1) straight from its definition, by iteration to a fixed
// point. It shares no code with the package.
type bruteForce struct {
	g        *spec.Grammar
	nullable []bool
	first    []mask

	states      []itemSet
	transitions [][]lalr.Transition
}

type itemSet map[lalr.Item]mask

func newBruteForce(g *spec.Grammar) *bruteForce {
	b := &bruteForce{g: g, nullable: make([]bool, len(g.Symbols)), first: make([]mask, len(g.Symbols))}
	for token := range g.NumTokens {
		b.first[token] = 1 << token
	}
	for range 2 * len(g.Symbols) {
		for _, rule := range g.Rules {
			b.first[rule.LHS] |= b.firstOf(rule.RHS, 0)
			if !slices.ContainsFunc(rule.RHS, func(s spec.SymbolID) bool { return !b.nullable[s] }) {
				b.nullable[rule.LHS] = true
			}
		}
	}
	numbers := map[string]lalr.StateID{}
	stateFor := func(kernel itemSet) lalr.StateID {
		key := fmt.Sprint(kernel) // which sorts the items
		if _, ok := numbers[key]; !ok {
			numbers[key], b.states = lalr.StateID(len(b.states)), append(b.states, b.close(kernel))
		}
		return numbers[key]
	}
	for _, rule := range g.Starts {
		stateFor(itemSet{{Rule: rule}: 0})
	}
	for id := 0; id < len(b.states); id++ {
		kernels := map[spec.SymbolID]itemSet{}
		for item, lookahead := range b.states[id] {
			if rest := b.rest(item); len(rest) > 0 && rest[0] != spec.End {
				if kernels[rest[0]] == nil {
					kernels[rest[0]] = itemSet{}
				}
				kernels[rest[0]][lalr.Item{Rule: item.Rule, Dot: item.Dot + 1}] = lookahead
			}
		}
		b.transitions = append(b.transitions, nil)
		for _, symbol := range slices.Sorted(maps.Keys(kernels)) {
			b.transitions[id] = append(b.transitions[id], lalr.Transition{Symbol: symbol, To: stateFor(kernels[symbol])})
		}
	}
	return b
}

func (b *bruteForce) rest(item lalr.Item) []spec.SymbolID { return b.g.Rules[item.Rule].RHS[item.Dot:] }

func (b *bruteForce) firstOf(symbols []spec.SymbolID, after mask) (m mask) {
	for _, s := range symbols {
		if m |= b.first[s]; !b.nullable[s] {
			return m
		}
	}
	return m | after
}

func (b *bruteForce) close(items itemSet) itemSet {
	for changed := true; changed; {
		changed = false
		for item, lookahead := range items {
			rest := b.rest(item)
			for id := 0; len(rest) > 0 && id < len(b.g.Rules); id++ {
				if added := (lalr.Item{Rule: spec.RuleID(id)}); b.g.Rules[id].LHS == rest[0] {
					if grown := items[added] | b.firstOf(rest[1:], lookahead); grown != items[added] {
						items[added], changed = grown, true
					}
				}
			}
		}
	}
	return items
}

// follow returns the tokens on which some state reduces to a nonterminal, or that
// some item allows after a token.
func (b *bruteForce) follow(symbol spec.SymbolID) (m mask) {
	for _, items := range b.states {
		for item, lookahead := range items {
			if b.g.Rules[item.Rule].LHS == symbol {
				m |= lookahead
			} else if rest := b.rest(item); b.g.IsToken(symbol) && len(rest) > 0 && rest[0] == symbol {
				m |= b.firstOf(rest[1:], lookahead)
			}
		}
	}
	return m
}

// checkMerge checks that each state of a is the merge of the LR(1) states that
// the same symbols lead to. It returns the number of such pairs.
func (b *bruteForce) checkMerge(t *testing.T, a *lalr.Automaton) int {
	t.Helper()
	pairs := pairUp(t, a, func(id lalr.StateID) []lalr.Transition { return b.transitions[id] })
	merged := make([]map[spec.RuleID]mask, len(a.States))
	for _, p := range pairs {
		if merged[p.ours] == nil {
			merged[p.ours] = map[spec.RuleID]mask{}
		}
		for item, lookahead := range b.states[p.theirs] {
			if len(b.rest(item)) == 0 {
				merged[p.ours][item.Rule] |= lookahead
			}
		}
	}
	for id, state := range a.States {
		got := map[spec.RuleID]mask{}
		for _, reduction := range state.Reductions {
			got[reduction.Rule] = maskOf(reduction.Lookahead)
		}
		if merged[id] == nil {
			t.Errorf("%s state %d cannot be reached", a.Construction, id)
		} else if !maps.Equal(got, merged[id]) {
			t.Errorf("%s state %d has lookaheads %b, want %b", a.Construction, id, got, merged[id])
		}
	}
	return len(pairs)
}

func TestAgainstBruteForce(t *testing.T) {
	forRandomGrammars(t, 800, func(g *spec.Grammar) {
		b := newBruteForce(g)
		b.checkMerge(t, build(t, g, lalr.IELR))
		if pairs := b.checkMerge(t, build(t, g, lalr.LALR)); pairs != len(b.states) {
			t.Errorf("LALR has two states for one core")
		}
		canonical := build(t, g, lalr.Canonical)
		if pairs := b.checkMerge(t, canonical); pairs != len(b.states) || pairs != len(canonical.States) {
			t.Errorf("canonical has %d states in %d pairs, want %d", len(canonical.States), pairs, len(b.states))
		}

		sets := lalr.NewSets(g)
		for s := range spec.SymbolID(len(g.Symbols)) {
			if sets.Nullable(s) != b.nullable[s] || maskOf(sets.First(s)) != b.first[s] || maskOf(sets.Follow(s)) != b.follow(s) {
				t.Errorf("the sets of %s are wrong", g.Name(s))
			}
		}
		for id, state := range build(t, g, lalr.SLR).States {
			for _, reduction := range state.Reductions {
				if maskOf(reduction.Lookahead) != b.follow(g.Rules[reduction.Rule].LHS) {
					t.Errorf("SLR state %d does not reduce %s on its FOLLOW set", id, g.RuleString(reduction.Rule))
				}
			}
		}
	})
}
