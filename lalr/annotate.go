package lalr

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/gaur-yacc/gaur/lalr/internal/bitset"
	"github.com/gaur-yacc/gaur/spec"
)

// An inadequacy is a token on which an LALR state has more than one action,
// whether or not precedence then chooses among them.
type inadequacy struct {
	state StateID
	token spec.SymbolID
	shift ActionKind // Shift, Accept, or Fail if the state has only reductions for it
}

// An annotation says how the lookaheads of a state's kernel decide which
// reductions take part in an inadequacy, of that state or of one that it leads
// to. Given
//
//	stmt: GET field ';' | GET method '(' | SET method ';' | SET field '(' ;
//
// where field and method both derive ID, the state after ID is inadequate on ';'.
// Its annotation says that each reduction takes part if its own item has ';'.
// That differs after GET and after SET, so the state is split.
type annotation struct {
	inadequacy
	contributions []contribution // sorted
}

// A contribution makes a reduction take part if a kernel item of the annotated
// state has the token among its lookaheads.
type contribution struct {
	reduction int32 // an index into the Reductions of the inadequate state
	item      int32 // an index into the Kernel of the annotated one, or always
}

// always is the item of a contribution that no lookahead can prevent.
const always = -1

// An outcome is how an inadequacy is resolved among some of its reductions. The
// zero outcome is that of no action at all.
//
// Merging states is sound only if two sets of reductions with one outcome have
// that outcome together. The winner alone does not promise that. Reductions
// compete in the order of their items, so one that would lose to the shift may
// still win if an earlier one has already displaced the shift. So an outcome also
// names the rule that displaced it.
type outcome struct {
	winner    Action
	displacer spec.RuleID
	acts      bool // there is a winner
}

// An annotator traces inadequacies back to the states that bear on them.
type annotator struct {
	flow        *flow
	annotations [][]annotation // by core
	steps       int

	// For the inadequacy being traced.
	seen    map[string]bool
	pending []placedAnnotation
	scratch []contribution
	key     []byte
}

type placedAnnotation struct {
	core StateID
	annotation
}

// annotate finds the annotations of all states, whose reductions must have
// their LALR lookaheads. It stops early once past maxIELRSteps.
func annotate(f *flow, inadequacies []inadequacy) *annotator {
	n := &annotator{flow: f, annotations: make([][]annotation, len(f.cores))}
	predecessors := make([][]StateID, len(f.cores))
	for id := range f.cores {
		for _, t := range f.cores[id].Transitions {
			predecessors[t.To] = append(predecessors[t.To], StateID(id))
		}
	}
	// Most lookaheads come with every way into their state, as an operator does
	// after an expression. Knowing that saves tracing each of those ways.
	certain := f.gotos.combine(f.always, bitset.Set.Intersect)
	for _, in := range inadequacies {
		for i, reduction := range f.cores[in.state].Reductions {
			if certain[f.gotos.firstReduction[in.state]+i].Has(int(in.token)) {
				n.scratch = append(n.scratch, contribution{int32(i), always})
			} else if reduction.Lookahead.Has(in.token) {
				n.trace(in.state, in.token, int32(i), f.reductionSlot(in.state, reduction.Rule))
			}
		}
		n.seen = map[string]bool{}
		n.steps += len(f.cores[in.state].Reductions)
		n.place(in.state, in)
		for len(n.pending) > 0 && !n.exhausted() {
			next := n.pending[len(n.pending)-1]
			n.pending = n.pending[:len(n.pending)-1]
			for _, predecessor := range predecessors[next.core] {
				n.pullBack(next, predecessor)
			}
		}
		if n.exhausted() {
			break
		}
	}
	return n
}

func (n *annotator) exhausted() bool { return n.steps > maxIELRSteps }

// findInadequacies lists the inadequacies of an automaton with lookaheads.
func findInadequacies(a *Automaton) (found []inadequacy) {
	taken, contested := bitset.New(a.Grammar.NumTokens), bitset.New(a.Grammar.NumTokens)
	for id := range a.States {
		state := &a.States[id]
		shifts := a.shifts(StateID(id))
		if len(state.Reductions) == 0 || len(state.Reductions) == 1 && len(shifts) == 0 && !state.Accepts {
			continue
		}
		clear(taken)
		clear(contested)
		for _, t := range shifts {
			taken.Add(int(t.Symbol))
		}
		if state.Accepts {
			taken.Add(int(spec.End))
		}
		for _, reduction := range state.Reductions {
			contested.AddCommon(taken, reduction.Lookahead.bits)
			taken.Union(reduction.Lookahead.bits)
		}
		for token := range contested.All() {
			in := inadequacy{state: StateID(id), token: spec.SymbolID(token)}
			if _, ok := state.Next(in.token); ok {
				in.shift = Shift
			} else if state.Accepts && in.token == spec.End {
				in.shift = Accept
			}
			found = append(found, in)
		}
	}
	return found
}

// pullBack restates an annotation for a predecessor of its state.
func (n *annotator) pullBack(from placedAnnotation, predecessor StateID) {
	for _, c := range from.contributions {
		if c.item == always {
			n.scratch = append(n.scratch, c)
		} else {
			n.trace(predecessor, from.token, c.reduction, n.flow.slotBefore(predecessor, n.flow.cores[from.core].Kernel[c.item]))
		}
	}
	n.place(predecessor, from.inadequacy)
}

// trace adds to n.scratch the ways in which token can get into a slot.
func (n *annotator) trace(core StateID, token spec.SymbolID, reduction int32, slot int) {
	switch number, ok := n.flow.gotoAt(core, slot); {
	case !ok:
		n.scratch = append(n.scratch, contribution{reduction, int32(slot)})
	case n.flow.always[number].Has(int(token)):
		n.scratch = append(n.scratch, contribution{reduction, always})
	default:
		for item := range n.flow.inherited[number].All() {
			n.scratch = append(n.scratch, contribution{reduction, int32(item)})
		}
	}
}

// place annotates a state with the contributions in n.scratch, and empties it.
// It skips an annotation that the state has, or that could never split it.
func (n *annotator) place(core StateID, in inadequacy) {
	a := annotation{in, normalize(n.scratch)}
	n.steps += 1 + len(n.scratch)
	n.scratch = n.scratch[:0]
	if n.isSplitStable(a) {
		return
	}
	n.key = binary.AppendVarint(n.key[:0], int64(core))
	for _, c := range a.contributions {
		n.key = binary.AppendVarint(binary.AppendVarint(n.key, int64(c.reduction)), int64(c.item))
	}
	if !n.seen[string(n.key)] {
		n.seen[string(n.key)] = true
		a.contributions = slices.Clone(a.contributions)
		n.annotations[core] = append(n.annotations[core], a)
		n.pending = append(n.pending, placedAnnotation{core, a})
	}
}

// normalize sorts contributions, and drops those that others imply.
func normalize(list []contribution) []contribution {
	slices.SortFunc(list, func(a, b contribution) int {
		return cmp.Or(cmp.Compare(a.reduction, b.reduction), cmp.Compare(a.item, b.item))
	})
	kept := list[:0]
	for _, c := range list {
		if last := len(kept) - 1; last < 0 || kept[last] != c && kept[last] != (contribution{c.reduction, always}) {
			kept = append(kept, c)
		}
	}
	return kept
}

// isSplitStable reports whether an annotation has one outcome whatever the
// lookaheads, so that splitting its state would gain nothing. If no single
// reduction can change the outcome, no set of them can.
func (n *annotator) isSplitStable(a annotation) bool {
	certain := n.outcome(a, func(contribution) bool { return false })
	for i, c := range a.contributions {
		if c.item == always || i > 0 && a.contributions[i-1].reduction == c.reduction {
			continue
		}
		if n.outcome(a, func(other contribution) bool { return other == c }) != certain {
			return false
		}
	}
	return true
}

// outcome resolves an inadequacy as resolver would, among the contributions
// that are always made and those for which made is true.
func (n *annotator) outcome(a annotation, made func(contribution) bool) outcome {
	n.steps += len(a.contributions)
	o := outcome{winner: Action{Kind: a.shift}, acts: a.shift != Fail}
	for _, c := range a.contributions {
		if c.item != always && !made(c) {
			continue
		}
		rule := n.flow.cores[a.state].Reductions[c.reduction].Rule
		winner := Action{a.token, Reduce, int32(rule)}
		if o.acts {
			winner, _ = compete(n.flow.index.Grammar, winner, o.winner)
			if winner.Kind == Reduce && o.winner.Kind != Reduce {
				o.displacer = rule
			}
		}
		o.winner, o.acts = winner, true
	}
	return o
}
