package lalr

import (
	"slices"

	"github.com/gaur-yacc/gaur/spec"
)

// An unfolder makes an automaton whose states are copies of LR(0) states, their
// cores. Canonical LR(1) and IELR tell it which copy each transition leads to. It
// numbers the states as lr0Builder would: breadth first, with successors in the
// order in which the closure names their symbols.
type unfolder struct {
	index  *index
	closer *closer
	cores  []State
	visits []coreVisit // by core, once needed

	states []State
	coreOf []StateID // by state
}

// A coreVisit is what the copies of one core have in common.
type coreVisit struct {
	order []int32 // indexes into its Transitions
	items int     // in its closure
}

func newUnfolder(x *index, cores []State) *unfolder {
	return &unfolder{index: x, closer: newCloser(x), cores: cores, visits: make([]coreVisit, len(cores))}
}

// add makes a new copy of a core.
func (u *unfolder) add(core StateID) StateID {
	u.coreOf = append(u.coreOf, core)
	return StateID(len(u.coreOf) - 1)
}

// unfold completes each state that has been added. It calls enter once for the
// state, and then target for each index into the core's transitions. That may
// add further states.
func (u *unfolder) unfold(stateLimit int, enter func(id StateID, state *State), target func(transition int) StateID) error {
	for id, items := 0, 0; id < len(u.coreOf); id++ {
		core, visit := &u.cores[u.coreOf[id]], u.visit(u.coreOf[id])
		state := State{Kernel: core.Kernel, Accepts: core.Accepts, Transitions: slices.Clone(core.Transitions)}
		for _, reduction := range core.Reductions {
			state.Reductions = append(state.Reductions, Reduction{Rule: reduction.Rule})
		}
		enter(StateID(id), &state)
		for _, i := range visit.order {
			state.Transitions[i].To = target(int(i))
		}
		u.states = append(u.states, state)
		items += visit.items
		if err := u.index.checkSize(len(u.coreOf), stateLimit, items); err != nil {
			return err
		}
	}
	return nil
}

func (u *unfolder) visit(id StateID) coreVisit {
	core, visit := &u.cores[id], &u.visits[id]
	if visit.items > 0 {
		return *visit
	}
	closure := make([]itemID, len(core.Kernel), len(core.Kernel)+len(core.Transitions))
	for k, item := range core.Kernel {
		closure[k] = u.index.idOf(item)
	}
	closure = u.closer.close(closure)
	visit.items, visit.order = len(closure), make([]int32, 0, len(core.Transitions))
	seen := make([]bool, len(core.Transitions))
	for _, item := range closure {
		if symbol := u.index.afterDot[item]; symbol != noSymbol && symbol != spec.End {
			if i := core.search(symbol); !seen[i] {
				seen[i], visit.order = true, append(visit.order, int32(i))
			}
		}
	}
	return *visit
}
