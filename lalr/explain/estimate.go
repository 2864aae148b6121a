package explain

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Prices order the unifier's search. They decide how soon it finds a proof and
// how short that is, never whether it is right.
const (
	// For what a pair has done.
	reducePrice = 1
	emptyPrice  = 2  // on top of that, for a reduction that makes the stack grow
	shiftPrice  = 2  // for each symbol that both parsers read, plus its length
	rarePrice   = 24 // on top of that, if it opens the same phrase for both
	lengthPrice = 4  // for each token of the input before the conflict
	depthPrice  = 2  // for each symbol of the context

	// Where a goto has many targets, the nth costs this times log n. So the first
	// few are followed far before the hundred that are much like them.
	rankPrice = 8

	// For what it has yet to do.
	tokenPrice  = 10 // to read the conflict's token
	debtPrice   = 6  // for each symbol that a parser must read
	heightPrice = 2  // for each frame
	apartPrice  = 3  // for each symbol that only one parser has popped
)

// The fine for the error token, or a shift that precedence took away. A short
// search shuns them; a long one is glad of any proof.
const (
	highFine, lowFine = 60, 8
	longSearch        = 50_000 // steps
)

// A frame is a state that one parser has pushed since the conflict.
type frame struct {
	hash   uint64 // of this and all below
	state  lalr.StateID
	below  int32
	height int32

	// About how many symbols it takes to finish the rules that these frames have
	// begun: from here, and once a nonterminal has been pushed on top.
	owed, owedAfter int32
}

// A debt is the least that a state's items with one dot have left to read: in
// all, and after a nonterminal that comes next.
type debt struct{ dot, owed, owedAfter int32 }

const noDebt = 1 << 16

// estimate returns what a pair has cost, plus a guess at what it still will.
func (u *unifier) estimate(p *pair) int {
	a, b := &u.frames[p.stacks[first].top], &u.frames[p.stacks[second].top]
	apart := p.stacks[first].popped - p.stacks[second].popped
	price := int(p.cost) + u.priceOf(p.context.cost-u.baseCost, lengthPrice) + depthPrice*len(p.context.symbols)
	price += int(debtPrice*max(a.owed, b.owed) + heightPrice*(a.height+b.height) + apartPrice*max(apart, -apart))
	if !p.read {
		price += tokenPrice
	}
	return price
}

// priceOf converts the cost of a string to a price.
func (u *unifier) priceOf(cost, perToken int) int {
	const longEnough = 12 // beyond this, length should not hold up the search
	price := perToken * min(cost%overruledCost, longEnough)
	if cost >= overruledCost {
		price += u.fine
	}
	return price
}

func (u *unifier) pushFrame(below int32, state lalr.StateID) int32 {
	f := frame{mix(u.frames[below].hash, state), state, below, u.frames[below].height + 1, noDebt, noDebt}
	under, dot := below, int32(1)
	for _, d := range u.debtsOf(state) {
		for ; dot < d.dot && under != 0; dot++ {
			under = u.frames[under].below
		}
		f.owed = min(f.owed, d.owed+u.frames[under].owedAfter)
		f.owedAfter = min(f.owedAfter, d.owedAfter+u.frames[under].owedAfter)
	}
	u.steps += int(dot) / 8
	u.frames = append(u.frames, f)
	return int32(len(u.frames) - 1)
}

// debtsOf returns the debts of a state in the order of their dots.
func (u *unifier) debtsOf(state lalr.StateID) []debt {
	if u.debts[state] != nil {
		return u.debts[state]
	}
	var debts []debt
	for _, item := range u.a.States[state].Kernel {
		i, found := slices.BinarySearchFunc(debts, item.Dot, func(d debt, dot int32) int { return int(d.dot - dot) })
		if !found {
			debts = slices.Insert(debts, i, debt{item.Dot, noDebt, noDebt})
		}
		rest := u.rest(item)
		debts[i].owed = min(debts[i].owed, u.countNeeded(rest))
		if len(rest) > 0 && !u.g.IsToken(rest[0]) {
			debts[i].owedAfter = min(debts[i].owedAfter, u.countNeeded(rest[1:]))
		}
	}
	u.debts[state] = debts
	return debts
}

func (u *unifier) countNeeded(symbols []spec.SymbolID) (count int32) {
	u.steps += len(symbols) / 8
	for _, symbol := range symbols {
		if u.yields.Cost[symbol] > 0 {
			count++
		}
	}
	return count
}

// A common holds the symbols that two states both have a transition for.
type common struct {
	usual []jointShift
	// A rare one opens the same rules in both. It is nearly always as good to
	// read the whole phrase at once, by its nonterminal.
	rare []jointShift
}

type jointShift struct {
	symbol spec.SymbolID
	to     [2]lalr.StateID
	cost   int
}

func (u *unifier) commonTo(states [2]lalr.StateID) *common {
	if c, ok := u.commons[states]; ok {
		return c
	}
	c := &common{}
	u.commons[states] = c
	a, b := &u.a.States[states[first]], &u.a.States[states[second]]
	u.steps += len(a.Transitions) / 4
	for _, t := range a.Transitions {
		to, ok := b.Next(t.Symbol)
		if !ok {
			continue
		}
		cost := max(u.stepCost(states[first], t.Symbol), u.stepCost(states[second], t.Symbol))
		shift := jointShift{t.Symbol, [2]lalr.StateID{t.To, to}, cost}
		kernel := u.a.States[to].Kernel
		switch {
		case !slices.Equal(kernel, u.a.States[t.To].Kernel), slices.ContainsFunc(kernel, func(i lalr.Item) bool { return i.Dot > 1 }):
			c.usual = append(c.usual, shift)
		case len(kernel) > 1 || len(u.rest(kernel[0])) > 0: // or else the nonterminal is always as good
			c.rare = append(c.rare, shift)
		}
	}
	return c
}
