package lalr

import (
	"encoding/binary"
	"slices"

	"github.com/gaur-yacc/gaur/lalr/internal/bitset"
)

// A canonicalBuilder finds the states of Knuth, "On the Translation of Languages
// from Left to Right" (1965). Each is a core with a set of lookaheads for each
// kernel item. Few of the sets differ, so they are kept once and numbered.
type canonicalBuilder struct {
	flow     *flow
	unfolder *unfolder
	feeds    [][]int32 // by core: slotBefore for each kernel item of each successor
	offsets  [][]int32 // by core: where each transition's part of feeds begins

	sets     []bitset.Set
	setIDs   map[string]uint32
	kernels  []string // by state: the numbers of its core and of its sets
	byKernel map[string]StateID

	// The state being completed.
	core      StateID
	slots     []uint32 // set numbers
	kernel    []bitset.Set
	lookahead bitset.Set
	key       []byte
}

// buildCanonical replaces the LR(0) states of a with those of canonical LR(1).
func buildCanonical(a *Automaton, x *index) error {
	b := &canonicalBuilder{
		flow:      newFlow(a, x),
		unfolder:  newUnfolder(x, a.States),
		feeds:     make([][]int32, len(a.States)),
		offsets:   make([][]int32, len(a.States)),
		setIDs:    map[string]uint32{},
		byKernel:  map[string]StateID{},
		lookahead: bitset.New(x.NumTokens),
	}
	b.slots = append(b.slots, b.setID(b.lookahead)) // nothing follows $end
	for start := range x.Starts {
		b.stateFor(StateID(start), []int32{0})
	}
	if err := b.unfolder.unfold(maxCanonicalStates, b.enter, b.target); err != nil {
		return err
	}
	a.States = b.unfolder.states
	return nil
}

// enter works out the slots of a state, and so the lookaheads of its reductions.
func (b *canonicalBuilder) enter(id StateID, state *State) {
	b.core = b.unfolder.coreOf[id]
	b.slots, b.kernel = b.slots[:0], b.kernel[:0]
	for key := []byte(b.kernels[id][4:]); len(key) > 0; key = key[4:] {
		set := binary.LittleEndian.Uint32(key)
		b.slots, b.kernel = append(b.slots, set), append(b.kernel, b.sets[set])
	}
	for range b.flow.gotos.a.Gotos(b.core) {
		b.flow.fill(b.lookahead, b.core, len(b.slots), b.kernel)
		b.slots = append(b.slots, b.setID(b.lookahead))
	}
	for i, reduction := range state.Reductions {
		state.Reductions[i].Lookahead = TokenSet{b.sets[b.slots[b.flow.reductionSlot(b.core, reduction.Rule)]]}
	}
	if b.offsets[b.core] == nil {
		b.findFeeds()
	}
}

func (b *canonicalBuilder) findFeeds() {
	feeds, offsets := []int32(nil), []int32{0}
	for _, t := range b.flow.cores[b.core].Transitions {
		for _, item := range b.flow.cores[t.To].Kernel {
			feeds = append(feeds, int32(b.flow.slotBefore(b.core, item)))
		}
		offsets = append(offsets, int32(len(feeds)))
	}
	b.feeds[b.core], b.offsets[b.core] = feeds, offsets
}

func (b *canonicalBuilder) target(transition int) StateID {
	offsets := b.offsets[b.core]
	return b.stateFor(b.flow.cores[b.core].Transitions[transition].To, b.feeds[b.core][offsets[transition]:offsets[transition+1]])
}

// stateFor returns the copy of a core whose kernel has the lookaheads of the
// given slots, and adds it if it is new.
func (b *canonicalBuilder) stateFor(core StateID, slots []int32) StateID {
	b.key = binary.LittleEndian.AppendUint32(b.key[:0], uint32(core))
	for _, slot := range slots {
		b.key = binary.LittleEndian.AppendUint32(b.key, b.slots[slot])
	}
	id, ok := b.byKernel[string(b.key)]
	if !ok {
		id = b.unfolder.add(core)
		b.kernels = append(b.kernels, string(b.key))
		b.byKernel[b.kernels[id]] = id
	}
	return id
}

func (b *canonicalBuilder) setID(set bitset.Set) uint32 {
	b.key = b.key[:0]
	for _, word := range set {
		b.key = binary.LittleEndian.AppendUint64(b.key, word)
	}
	id, ok := b.setIDs[string(b.key)]
	if !ok {
		id = uint32(len(b.sets))
		b.sets, b.setIDs[string(b.key)] = append(b.sets, slices.Clone(set)), id
	}
	return id
}
