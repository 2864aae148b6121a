package cause

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/shortest"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// The unifier takes next the pair with the lowest price: a weighted sum of what
// the pair has done and a guess at what remains, as in an A* search. The weights
// decide how soon it finds a proof and how short that is, never whether it is
// right.
const (
	// For what a pair has done.
	reducePrice = 1
	emptyPrice  = 2  // on top of that, for a reduction that makes the stack grow
	shiftPrice  = 2  // for each symbol that both parsers read, plus its length
	rarePrice   = 24 // on top of that, if it opens the same phrase for both
	lengthPrice = 4  // for each token of the input before the conflict
	depthPrice  = 2  // for each symbol of the context

	// Where a goto has many targets, the nth pays this times log n. So the first few
	// are followed a long way before the hundred that are much like them.
	rankPrice = 8

	// For what it has yet to do.
	tokenPrice  = 10 // to read the conflict's token
	unreadPrice = 6  // for each symbol that a parser must read
	heightPrice = 2  // for each frame
	apartPrice  = 3  // for each symbol that only one parser has popped
)

// The price of the error token, or of a shift that precedence took away. A search
// of up to longSearch steps avoids them; a longer one takes any proof it can get.
const (
	highPenalty, lowPenalty = 60, 8
	longSearch              = 50_000 // steps
)

// A frame is a state that one parser has pushed since the conflict.
type frame struct {
	hash   uint64 // of this and all below
	state  lalr.StateID
	below  int32
	height int32

	// An estimate of how many symbols it takes to finish the rules that this frame
	// and those below have begun: from here, and once a nonterminal has been pushed
	// on top.
	unread, unreadAfter int32
}

// A remainder is the fewest symbols left to read among the kernel items of a
// state that have the same dot, not counting nullable ones. For term: '(' • expr
// ')' the dot is 1 and unread is 2. unreadAfter counts from after a nonterminal
// that comes next, and is 1 here.
type remainder struct{ dot, unread, unreadAfter int32 }

// noRemainder is more than any real count: no item applies.
const noRemainder = 1 << 16

// estimate returns what a pair has cost, plus a guess at what it still will.
func (u *unifier) estimate(p *pair) int {
	a, b := &u.frames[p.stacks[first].top], &u.frames[p.stacks[second].top]
	apart := p.stacks[first].popped - p.stacks[second].popped
	price := int(p.cost) + u.priceOf(p.context.cost-u.baseCost, lengthPrice) + depthPrice*len(p.context.symbols)
	price += int(unreadPrice*max(a.unread, b.unread) + heightPrice*(a.height+b.height) + apartPrice*max(apart, -apart))
	if !p.read {
		price += tokenPrice
	}
	return price
}

// priceOf converts the cost of a string to a price.
func (u *unifier) priceOf(cost, perToken int) int {
	const longEnough = 12 // beyond this, length should not hold up the search
	price := perToken * min(cost%shortest.OverruledCost, longEnough)
	if cost >= shortest.OverruledCost {
		price += u.penalty
	}
	return price
}

// pushFrame adds a frame on top of another, and returns its index.
func (u *unifier) pushFrame(below int32, state lalr.StateID) int32 {
	f := frame{mix(u.frames[below].hash, state), state, below, u.frames[below].height + 1, noRemainder, noRemainder}
	under, dot := below, int32(1)
	for _, d := range u.remaindersOf(state) {
		for ; dot < d.dot && under != 0; dot++ {
			under = u.frames[under].below
		}
		f.unread = min(f.unread, d.unread+u.frames[under].unreadAfter)
		f.unreadAfter = min(f.unreadAfter, d.unreadAfter+u.frames[under].unreadAfter)
	}
	u.search.steps += int(dot) / 8
	u.frames = appendDoubling(u.frames, f)
	return int32(len(u.frames) - 1)
}

// remaindersOf returns the remainders of a state in the order of their dots.
func (u *unifier) remaindersOf(state lalr.StateID) []remainder {
	if u.remainders[state] != nil {
		return u.remainders[state]
	}
	var remainders []remainder
	for _, item := range u.search.a.States[state].Kernel {
		i, found := slices.BinarySearchFunc(remainders, item.Dot, func(d remainder, dot int32) int { return int(d.dot - dot) })
		if !found {
			remainders = slices.Insert(remainders, i, remainder{item.Dot, noRemainder, noRemainder})
		}
		rest := u.search.rest(item)
		remainders[i].unread = min(remainders[i].unread, u.countNeeded(rest))
		if len(rest) > 0 && !u.search.g.IsToken(rest[0]) {
			remainders[i].unreadAfter = min(remainders[i].unreadAfter, u.countNeeded(rest[1:]))
		}
	}
	u.remainders[state] = remainders
	return remainders
}

// countNeeded counts the symbols that cannot be empty.
func (u *unifier) countNeeded(symbols []spec.SymbolID) (count int32) {
	u.search.steps += len(symbols) / 8
	for _, symbol := range symbols {
		if u.search.Yields.Cost[symbol] > 0 {
			count++
		}
	}
	return count
}

// jointShifts lists the symbols that two states both have a transition for.
type jointShifts struct {
	usual []jointShift
	// A rare shift begins the same rules in both states, as '(' does where both
	// expect an expr. It is nearly always as good to shift the whole expr, so these
	// are tried late.
	rare []jointShift
}

// A jointShift is the shift of one symbol by both parsers.
type jointShift struct {
	symbol spec.SymbolID
	to     [2]lalr.StateID
	cost   int
}

func (u *unifier) shiftsOf(states [2]lalr.StateID) *jointShifts {
	if c, ok := u.shifts[states]; ok {
		return c
	}
	c := &jointShifts{}
	u.shifts[states] = c
	a, b := &u.search.a.States[states[first]], &u.search.a.States[states[second]]
	u.search.steps += len(a.Transitions) / 4
	for _, t := range a.Transitions {
		to, ok := b.Next(t.Symbol)
		if !ok {
			continue
		}
		cost := max(u.search.StepCost(states[first], t.Symbol), u.search.StepCost(states[second], t.Symbol))
		shift := jointShift{t.Symbol, [2]lalr.StateID{t.To, to}, cost}
		kernel := u.search.a.States[to].Kernel
		switch {
		case !slices.Equal(kernel, u.search.a.States[t.To].Kernel), slices.ContainsFunc(kernel, func(i lalr.Item) bool { return i.Dot > 1 }):
			c.usual = append(c.usual, shift)
		case len(kernel) > 1 || len(u.search.rest(kernel[0])) > 0: // or else the nonterminal is always as good
			c.rare = append(c.rare, shift)
		}
	}
	return c
}
