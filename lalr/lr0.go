package lalr

import (
	"encoding/binary"
	"slices"

	"github.com/gaur-yacc/gaur/lalr/internal/bitset"
	"github.com/gaur-yacc/gaur/spec"
)

// An lr0Builder finds the states breadth first, which numbers them as goyacc does.
type lr0Builder struct {
	index   *index
	closer  *closer
	states  []State
	kernels [][]itemID

	// Most kernels have one item, and need no hashing. No transition leads to
	// state 0, so 0 means none.
	bySingleItem []StateID
	byKernel     map[string]StateID

	// Scratch for one state.
	closure    []itemID
	symbols    []spec.SymbolID // after a dot, in order of first appearance
	successors [][]itemID      // by symbol
	targets    []StateID       // by symbol
	present    bitset.Set      // symbols
	key        []byte
}

// buildLR0 gives a its LR(0) states.
func buildLR0(a *Automaton, x *index) error {
	b := &lr0Builder{
		index:        x,
		closer:       newCloser(x),
		states:       make([]State, 0, 2*len(x.Rules)),
		bySingleItem: make([]StateID, len(x.items)),
		byKernel:     map[string]StateID{},
		successors:   make([][]itemID, len(x.Symbols)),
		targets:      make([]StateID, len(x.Symbols)),
		present:      bitset.New(len(x.Symbols)),
	}
	for _, rule := range x.Starts {
		b.addState([]itemID{x.firstItem[rule]})
	}
	for id, items := 0, 0; id < len(b.states); id++ {
		b.expand(StateID(id))
		items += len(b.closure)
		if err := x.checkSize(len(b.states), maxStates, items); err != nil {
			return err
		}
	}
	a.States = b.states
	return checkFollowBits(a)
}

func (b *lr0Builder) addState(kernel []itemID) StateID {
	items := make([]Item, len(kernel))
	for i, id := range kernel {
		items[i] = b.index.items[id]
	}
	b.kernels = append(b.kernels, slices.Clone(kernel))
	if len(b.states) == cap(b.states) {
		b.states = slices.Grow(b.states, len(b.states)) // append would grow it by a quarter, many times over
	}
	b.states = append(b.states, State{Kernel: items})
	return StateID(len(b.states) - 1)
}

// stateFor returns the state with a kernel, and adds it if it is new.
func (b *lr0Builder) stateFor(kernel []itemID) StateID {
	if len(kernel) == 1 {
		if b.bySingleItem[kernel[0]] == 0 {
			b.bySingleItem[kernel[0]] = b.addState(kernel)
		}
		return b.bySingleItem[kernel[0]]
	}
	slices.Sort(kernel)
	b.key = b.key[:0]
	for _, item := range kernel {
		b.key = binary.LittleEndian.AppendUint32(b.key, uint32(item))
	}
	id, ok := b.byKernel[string(b.key)]
	if !ok {
		id = b.addState(kernel)
		b.byKernel[string(b.key)] = id
	}
	return id
}

// expand finds the transitions and reductions of a state.
func (b *lr0Builder) expand(id StateID) {
	b.closure = b.closer.close(append(b.closure[:0], b.kernels[id]...))
	b.symbols = b.symbols[:0]
	state := &b.states[id]
	for _, item := range b.closure {
		switch symbol := b.index.afterDot[item]; symbol {
		case noSymbol:
			state.Reductions = append(state.Reductions, Reduction{Rule: b.index.items[item].Rule})
		case spec.End:
			state.Accepts = true
		default:
			if len(b.successors[symbol]) == 0 {
				b.symbols = append(b.symbols, symbol)
			}
			b.successors[symbol] = append(b.successors[symbol], item+1)
		}
	}
	for _, symbol := range b.symbols {
		b.targets[symbol] = b.stateFor(b.successors[symbol])
		b.successors[symbol] = b.successors[symbol][:0]
	}
	b.sortSymbols()
	transitions := make([]Transition, len(b.symbols))
	for i, symbol := range b.symbols {
		transitions[i] = Transition{symbol, b.targets[symbol]}
	}
	b.states[id].Transitions = transitions // state is stale: b.states has grown
}

// sortSymbols sorts b.symbols. The hundreds that a state of an SQL grammar has
// go through a bit set faster than through comparisons.
func (b *lr0Builder) sortSymbols() {
	if len(b.symbols) <= len(b.present) {
		slices.Sort(b.symbols)
		return
	}
	for _, symbol := range b.symbols {
		b.present.Add(int(symbol))
	}
	b.symbols = b.symbols[:0]
	for symbol := range b.present.All() {
		b.symbols = append(b.symbols, spec.SymbolID(symbol))
	}
	clear(b.present)
}
