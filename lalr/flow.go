package lalr

import (
	"cmp"
	"slices"

	"github.com/gaur-yacc/gaur/lalr/internal/bitset"
	"github.com/gaur-yacc/gaur/lalr/internal/digraph"
	"github.com/gaur-yacc/gaur/spec"
)

// A flow says how lookaheads pass through the states of an LR(0) automaton, which
// are the cores of any LR(1) automaton's states.
//
// A slot is a place in a state that holds one set of lookaheads. Each kernel item
// has its own. All closure items of one nonterminal share one, the follow set of
// the goto on that nonterminal. Kernel items are numbered first, and then gotos:
//
//	slot 0   t: '(' • e ')'
//	slot 1   e: • e '+' t   and   e: • t
//	slot 2   t: • '(' e ')'   and   t: • 'x'
type flow struct {
	index *index
	gotos *gotoGraph
	cores []State

	// By goto: the tokens that follow it however its state was reached, and the
	// kernel items of that state whose lookaheads follow it too.
	always    []bitset.Set
	inherited []bitset.Set
}

func newFlow(a *Automaton, x *index) *flow {
	g := newGotoGraph(a, x)
	f := &flow{index: x, gotos: g, cores: a.States, always: g.readSets(), inherited: make([]bitset.Set, 0, g.count())}

	// passesOn reports whether an item's lookaheads can follow its next symbol.
	nullableRest := make([]bool, len(x.items)+1)
	for item, symbol := range slices.Backward(x.afterDot) {
		nullableRest[item] = symbol == noSymbol || x.nullable[symbol] && nullableRest[item+1]
	}
	passesOn := func(item itemID) bool { return int(x.afterDot[item]) >= x.NumTokens && nullableRest[item+1] }

	for id, core := range f.cores {
		f.inherited = append(f.inherited, bitset.Many(g.first[id+1]-g.first[id], len(core.Kernel))...)
		for k, item := range core.Kernel {
			if item := x.idOf(item); passesOn(item) {
				f.inherited[g.number(StateID(id), x.afterDot[item])].Add(k)
			}
		}
	}
	// This is the part of the relation includes that stays within one state.
	internal := make(digraph.Relation, g.count())
	g.each(func(number int, t Transition) {
		for _, rule := range x.rulesOf[t.Symbol] {
			if item := x.firstItem[rule]; passesOn(item) {
				internal.Add(g.number(g.from, x.afterDot[item]), number)
			}
		}
	})
	digraph.Close(internal, f.always)
	digraph.Close(internal, f.inherited)
	return f
}

// slotOf returns the slot that holds the lookaheads of an item of a state.
func (f *flow) slotOf(core StateID, item Item) int {
	kernel := f.cores[core].Kernel
	if item.Dot == 0 && item != kernel[0] { // only a start state has such an item in its kernel
		return len(kernel) + f.gotos.number(core, f.index.Rules[item.Rule].LHS) - f.gotos.first[core]
	}
	slot, _ := slices.BinarySearchFunc(kernel, item, func(a, b Item) int {
		return cmp.Or(cmp.Compare(a.Rule, b.Rule), cmp.Compare(a.Dot, b.Dot))
	})
	return slot
}

// slotBefore returns the slot of a state that feeds a kernel item of a successor.
func (f *flow) slotBefore(core StateID, successor Item) int {
	return f.slotOf(core, Item{successor.Rule, successor.Dot - 1})
}

// reductionSlot returns the slot on whose lookaheads a state reduces a rule.
func (f *flow) reductionSlot(core StateID, rule spec.RuleID) int {
	return f.slotOf(core, Item{rule, int32(len(f.index.Rules[rule].RHS))})
}

// gotoAt returns the number of the goto that a slot stands for, if it is no
// kernel item's.
func (f *flow) gotoAt(core StateID, slot int) (number int, ok bool) {
	offset := slot - len(f.cores[core].Kernel)
	return f.gotos.first[core] + offset, offset >= 0
}

// fill computes the lookaheads of a slot from those of the kernel items, and
// stores them in into.
func (f *flow) fill(into bitset.Set, core StateID, slot int, kernel []bitset.Set) {
	number, ok := f.gotoAt(core, slot)
	if !ok {
		copy(into, kernel[slot])
		return
	}
	copy(into, f.always[number])
	for k := range f.inherited[number].All() {
		into.Union(kernel[k])
	}
}
