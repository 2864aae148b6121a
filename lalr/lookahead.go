package lalr

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr/internal/bitset"
	"github.com/gaur-yacc/gaur/lalr/internal/digraph"
	"github.com/gaur-yacc/gaur/spec"
)

// A gotoGraph numbers the gotos, the transitions over nonterminals. They are the
// nodes of the relations in DeRemer and Pennello, "Efficient Computation of
// LALR(1) Look-Ahead Sets" (1982), where (p, A) is the goto from state p over A.
type gotoGraph struct {
	index *index
	a     *Automaton
	first []int // by state: the number of its first goto

	// Reductions are numbered in the same way.
	firstReduction   []int
	reductionNumbers map[placedRule]int // for the states that have too many to search

	// The transitions of one state, by symbol, for the first step of each walk.
	from    StateID
	targets []StateID
}

// fewReductions is the most reductions of one state that are searched one by one.
const fewReductions = 16

type placedRule struct {
	state StateID
	rule  spec.RuleID
}

func newGotoGraph(a *Automaton, x *index) *gotoGraph {
	g := &gotoGraph{
		index:            x,
		a:                a,
		first:            make([]int, len(a.States)+1),
		firstReduction:   make([]int, len(a.States)+1),
		reductionNumbers: map[placedRule]int{},
		targets:          make([]StateID, len(x.Symbols)),
	}
	for id := range a.States {
		reductions := a.States[id].Reductions
		g.first[id+1] = g.first[id] + len(a.Gotos(StateID(id)))
		g.firstReduction[id+1] = g.firstReduction[id] + len(reductions)
		if len(reductions) > fewReductions {
			for i, reduction := range reductions {
				g.reductionNumbers[placedRule{StateID(id), reduction.Rule}] = g.firstReduction[id] + i
			}
		}
	}
	return g
}

func (g *gotoGraph) count() int { return g.first[len(g.first)-1] }

// number returns the number of the goto from state over a nonterminal.
func (g *gotoGraph) number(state StateID, nonterminal spec.SymbolID) int {
	s := &g.a.States[state]
	return g.first[state+1] - (len(s.Transitions) - s.search(nonterminal))
}

// all yields every goto in order, with its number.
func (g *gotoGraph) all(yield func(int, Transition) bool) {
	for id := range g.a.States {
		transitions := g.a.States[id].Transitions
		for i, t := range transitions[len(transitions)-(g.first[id+1]-g.first[id]):] {
			if !yield(g.first[id]+i, t) {
				return
			}
		}
	}
}

// each is like all, but also sets g.from to the state that the goto leaves, and
// indexes its transitions so that step is fast from there.
func (g *gotoGraph) each(visit func(number int, t Transition)) {
	for id := range g.a.States {
		if g.first[id] == g.first[id+1] {
			continue
		}
		g.from = StateID(id)
		for _, t := range g.a.States[id].Transitions {
			g.targets[t.Symbol] = t.To
		}
		for i, t := range g.a.Gotos(g.from) {
			visit(g.first[id]+i, t)
		}
	}
}

// step returns where a transition that is known to exist leads.
func (g *gotoGraph) step(state StateID, symbol spec.SymbolID) StateID {
	if state == g.from {
		return g.targets[symbol]
	}
	s := &g.a.States[state]
	return s.Transitions[s.search(symbol)].To
}

// addLALRLookaheads solves DeRemer and Pennello's equations, in this order:
//
//	Read(p, A)   = the tokens shifted right after (p, A) ∪ ⋃ Read(r, C), for (p, A) reads (r, C)
//	Follow(p, A) = Read(p, A) ∪ ⋃ Follow(q, B), for (p, A) includes (q, B)
//	LA(s, A: ω)  = ⋃ Follow(p, A), for each p from which reading ω leads to s
//
// (p, A) reads (r, C) if it leads to r and C is nullable. It includes (q, B) if
// there is a rule B: β A γ in which γ is nullable, and reading β leads from q to
// p.
func addLALRLookaheads(a *Automaton, x *index) {
	g := newGotoGraph(a, x)
	follow := g.readSets()
	digraph.Close(g.includes(), follow)
	g.lookBack(follow)
}

// readSets returns, for each goto, the tokens that can be shifted next, perhaps
// after nullable nonterminals. That depends on its target alone, so the relation
// reads is taken between targets, of which there are fewer.
func (g *gotoGraph) readSets() []bitset.Set {
	read := make([]bitset.Set, len(g.a.States))
	reads := make(digraph.Relation, len(g.a.States))
	for _, t := range g.all {
		if read[t.To] != nil {
			continue
		}
		direct, target := bitset.New(g.index.NumTokens), &g.a.States[t.To]
		if target.Accepts {
			direct.Add(int(spec.End))
		}
		for _, next := range target.Transitions {
			if g.index.IsToken(next.Symbol) {
				direct.Add(int(next.Symbol))
			} else if g.index.nullable[next.Symbol] {
				reads.Add(int(t.To), int(next.To))
			}
		}
		read[t.To] = direct
	}
	digraph.Close(reads, read)
	sets := bitset.Many(g.count(), g.index.NumTokens)
	for number, t := range g.all {
		copy(sets[number], read[t.To])
	}
	return sets
}

// includes relates the goto over each nonterminal that can end a rule to the
// goto over that rule's left side.
func (g *gotoGraph) includes() digraph.Relation {
	// tails[A] holds, for each rule of A that can end in a nonterminal, the item
	// before the first nonterminal that can end it.
	tails := make([][]Item, len(g.index.Symbols))
	for id := range g.index.Rules {
		rule := &g.index.Rules[id]
		dot := len(rule.RHS)
		for dot > 0 && !g.index.IsToken(rule.RHS[dot-1]) && (dot == len(rule.RHS) || g.index.nullable[rule.RHS[dot]]) {
			dot--
		}
		if dot < len(rule.RHS) {
			tails[rule.LHS] = append(tails[rule.LHS], Item{spec.RuleID(id), int32(dot)})
		}
	}
	includes := make(digraph.Relation, g.count())
	g.each(func(number int, t Transition) {
		for _, tail := range tails[t.Symbol] {
			state := g.from
			for dot, symbol := range g.index.Rules[tail.Rule].RHS {
				if dot >= int(tail.Dot) {
					includes.Add(g.number(state, symbol), number)
				}
				state = g.step(state, symbol)
			}
		}
	})
	return includes
}

// lookBack gives each reduction the follow sets of the gotos that it leads to.
func (g *gotoGraph) lookBack(follow []bitset.Set) {
	sets := g.combine(follow, bitset.Set.Union)
	for id, state := range g.a.States {
		for i := range state.Reductions {
			state.Reductions[i].Lookahead = TokenSet{sets[g.firstReduction[id]+i]}
		}
	}
}

// combine returns a set for each reduction, which it makes with merge from the
// sets of the gotos that the reduction leads to.
func (g *gotoGraph) combine(byGoto []bitset.Set, merge func(into, from bitset.Set)) []bitset.Set {
	// A reduction borrows its first set, and copies it only if a second comes.
	sets := make([]bitset.Set, g.firstReduction[len(g.a.States)])
	owned := make([]bool, len(sets))
	g.each(func(number int, t Transition) {
		for _, rule := range g.index.rulesOf[t.Symbol] {
			state := g.from
			for item := g.index.firstItem[rule]; g.index.afterDot[item] != noSymbol; item++ {
				state = g.step(state, g.index.afterDot[item])
			}
			n := g.firstReduction[state]
			if g.firstReduction[state+1] > n+1 { // most states have only one
				n = g.reductionNumber(state, rule)
			}
			if sets[n] == nil {
				sets[n] = byGoto[number]
				continue
			}
			if !owned[n] {
				sets[n], owned[n] = slices.Clone(sets[n]), true
			}
			merge(sets[n], byGoto[number])
		}
	})
	return sets
}

// reductionNumber returns the number of a reduction that is known to exist.
func (g *gotoGraph) reductionNumber(state StateID, rule spec.RuleID) int {
	if reductions := g.a.States[state].Reductions; len(reductions) <= fewReductions {
		return g.firstReduction[state] + slices.IndexFunc(reductions, func(r Reduction) bool { return r.Rule == rule })
	}
	return g.reductionNumbers[placedRule{state, rule}]
}

func addSLRLookaheads(a *Automaton) {
	sets := NewSets(a.Grammar)
	setLookaheads(a, func(rule spec.RuleID) TokenSet { return sets.Follow(a.Grammar.Rules[rule].LHS) })
}

// addLR0Lookaheads lets every reduction take any token that a rule mentions.
func addLR0Lookaheads(a *Automaton) {
	g := a.Grammar
	all := bitset.New(g.NumTokens)
	for i := range g.Rules {
		for _, symbol := range g.Rules[i].RHS {
			if g.IsToken(symbol) {
				all.Add(int(symbol))
			}
		}
	}
	setLookaheads(a, func(spec.RuleID) TokenSet { return TokenSet{all} })
}

func setLookaheads(a *Automaton, of func(spec.RuleID) TokenSet) {
	for _, state := range a.States {
		for i := range state.Reductions {
			state.Reductions[i].Lookahead = of(state.Reductions[i].Rule)
		}
	}
}
