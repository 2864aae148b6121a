package cause

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/gaur-yacc/gaur/internal/basic/pqueue"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A unifier looks for a proof of ambiguity, which Isradisaikul and Myers call a
// unifying counterexample in "Finding counterexamples from parsing conflicts"
// (2015). Two parsers leave the conflict by its two sides, read the same symbols,
// and must come to have the same stack. Unlike the paper's, these move through
// states and not items, so they never guess a rule before it is complete, and
// they assume of the stack under the conflict only what their gotos force (see
// context).
type unifier struct {
	search     *searcher
	remainders [][]remainder // by state
	shifts     map[[2]lalr.StateID]*jointShifts
	root       *context // the last that rootAt returned

	// For one search.
	conflict lalr.Conflict
	baseCost int // of the context that it began with
	penalty  int // highPenalty or lowPenalty
	frames   []frame
	pairs    []pair
	open     pqueue.Queue[int32]
	seen     map[uint64]struct{}
}

func newUnifier(s *searcher) *unifier {
	return &unifier{
		search:     s,
		remainders: make([][]remainder, len(s.a.States)),
		shifts:     map[[2]lalr.StateID]*jointShifts{},
	}
}

// A pair is a node of the search: the stacks of the two parsers, over one
// context. The first parser takes the conflict's Rival, and the second reduces by
// its Rule.
type pair struct {
	context *context
	stacks  [2]stack
	cost    int32 // the price of its moves so far
	phase   phase
	read    bool // the conflict's token has been shifted

	previous int32 // the pair that this one came from, by a move
	mover    mover
	move     move
}

// A stack is one parser's: the stack at the conflict, with some symbols popped
// and then some frames pushed.
type stack struct {
	popped int32
	top    int32 // an index into unifier.frames, or 0 for none
}

// A phase says what a pair may do next. Between two shifts the first parser
// makes all its reductions before the second, so that no order is tried twice.
type phase uint8

const (
	firstLeaves  phase = iota // the first parser must take its side of the conflict
	secondLeaves              // the first may reduce, until the second takes its side
	eitherReduces
	secondReduces
	rarelyShifts // only the shifts that were put off are left
)

// A mover says which parser made a move. first and second also index pair.stacks.
type mover uint8

const (
	first mover = iota
	second
	both
	neither
)

// A proof is two runs from a conflict that end with the same stack.
type proof struct {
	context *context
	moves   [2][]move
	popped  int            // that stack is the context less these symbols,
	pushed  []lalr.StateID // plus these states
	read    bool           // false if the conflict's token has still to follow
}

// proofs yields proofs for a conflict within a context, the simplest first, until
// the count of steps comes to *deadline.
func (u *unifier) proofs(c lalr.Conflict, within *context, deadline *int) iter.Seq[proof] {
	return func(yield func(proof) bool) {
		if u.penalty = highPenalty; *deadline-u.search.steps > longSearch {
			u.penalty = lowPenalty
		}
		u.start(c, within)
		for !u.open.Empty() && u.search.steps < *deadline {
			_, id := u.open.Pop()
			p := u.pairs[id]
			key := u.key(&p)
			if _, ok := u.seen[key]; ok {
				continue
			}
			u.seen[key] = struct{}{}
			u.search.steps += 2
			if !u.unified(&p) {
				u.expand(id, p)
			} else if !yield(u.proofOf(id)) {
				return
			}
		}
	}
}

// rootAt returns the context that assumes nothing. Conflicts come by state, so
// only the last is worth its memory.
func (u *unifier) rootAt(state lalr.StateID) *context {
	if u.root == nil || u.root.origins[0].state != state {
		u.root = u.search.newContext(nil, []origin{{state: state}})
	}
	return u.root
}

func (u *unifier) start(c lalr.Conflict, root *context) {
	u.conflict, u.baseCost = c, root.cost
	u.frames, u.pairs = append(u.frames[:0], frame{state: c.State}), u.pairs[:0]
	u.seen = map[uint64]struct{}{}
	u.open.Reset()

	p := pair{context: root, phase: secondLeaves, previous: -1, mover: neither}
	if c.Rival.Kind == lalr.Reduce {
		p.phase = firstLeaves
	} else if c.Rival.Token == spec.End {
		// The first parser has finished. Give it the form in which the second can
		// come back to the same stack.
		p.context, p.stacks[first] = u.search.deepen(root, 1), stack{1, u.pushFrame(0, c.State)}
	}
	u.enqueue(p)
}

func (u *unifier) top(s stack) lalr.StateID { return u.frames[s.top].state }

// key hashes what decides the future of a pair, so that equal pairs are expanded
// once.
func (u *unifier) key(p *pair) uint64 {
	key := mix(p.context.hash, int(p.phase))
	if p.read {
		key = ^key
	}
	// What both parsers have popped no longer matters.
	gone := min(p.stacks[first].popped, p.stacks[second].popped)
	u.search.steps += (len(p.context.symbols) - int(gone) + int(u.frames[p.stacks[first].top].height)) / 16
	for _, symbol := range p.context.symbols[gone:] {
		key = mix(key, symbol)
	}
	for _, s := range p.stacks {
		key = mix(key+u.frames[s.top].hash, s.popped-gone)
	}
	return key
}

// unified reports whether both parsers have left the conflict and have equal
// stacks.
func (u *unifier) unified(p *pair) bool {
	a, b := p.stacks[first], p.stacks[second]
	if p.phase <= secondLeaves || a.popped != b.popped {
		return false
	}
	x, y := a.top, b.top
	for x != 0 && y != 0 && u.frames[x].state == u.frames[y].state {
		x, y = u.frames[x].below, u.frames[y].below
	}
	return x == y
}

// expand queues every pair that one move makes of p.
func (u *unifier) expand(id int32, p pair) {
	p.previous = id
	switch p.phase {
	case firstLeaves:
		u.reduce(p, first, u.conflict.Rival.Rule(), secondLeaves)
	case secondLeaves:
		if u.conflict.Rival.Kind == lalr.Reduce {
			u.reduceFirst(p)
		}
		u.reduce(p, second, u.conflict.Rule, secondReduces)
	case eitherReduces:
		u.reduceFirst(p)
		fallthrough
	case secondReduces:
		u.reduceSecond(p)
		fallthrough
	case rarelyShifts:
		u.shift(p)
	}
}

func (u *unifier) reduceFirst(p pair) {
	for _, r := range u.search.a.States[u.top(p.stacks[first])].Reductions {
		if p.read || r.Lookahead.Has(u.conflict.Rival.Token) {
			u.reduce(p, first, r.Rule, p.phase)
		}
	}
}

// reduceSecond makes the reductions that can bring the second parser to the
// first one's stack, or to a token that the first can shift.
func (u *unifier) reduceSecond(p pair) {
	token, waiting, own := u.conflict.Rival.Token, p.stacks[first], p.stacks[second]
	for _, r := range u.search.a.States[u.top(own)].Reductions {
		reach := own.popped + int32(len(u.search.g.Rules[r.Rule].RHS)) - u.frames[own.top].height
		useful := reach <= waiting.popped && waiting.top != 0 && !u.search.g.IsToken(u.search.accessing(u.top(waiting)))
		if p.read {
			useful = useful || u.shiftsAny(u.top(waiting), r.Lookahead)
		} else {
			useful = r.Lookahead.Has(token) && (useful || u.search.reads(u.top(waiting), token))
		}
		if useful {
			u.reduce(p, second, r.Rule, secondReduces)
		}
	}
}

func (u *unifier) shiftsAny(state lalr.StateID, tokens lalr.TokenSet) bool {
	return slices.ContainsFunc(u.search.a.States[state].Transitions, func(t lalr.Transition) bool { return tokens.Has(t.Symbol) })
}

// reduce queues the pairs in which one parser has reduced by a rule. If that pops
// all its frames, the goto depends on the context, and there is a pair for each
// branch.
func (u *unifier) reduce(p pair, side mover, id spec.RuleID, next phase) {
	rule, s := &u.search.g.Rules[id], p.stacks[side]
	u.search.steps += len(rule.RHS) / 4
	for range rule.RHS {
		if s.top != 0 {
			s.top = u.frames[s.top].below
		} else {
			s.popped++
		}
	}
	p.phase, p.mover, p.move = next, side, reduceBy(id)
	p.cost += reducePrice
	if len(rule.RHS) == 0 {
		p.cost += emptyPrice
	}
	cost, rank := p.cost, uint(0)
	enter := func(to lalr.StateID) {
		if p.read || u.expects(to, u.conflict.Rival.Token) {
			p.stacks[side] = stack{s.popped, u.pushFrame(s.top, to)}
			p.cost = cost + int32(rankPrice*bits.Len(rank))
			rank++
			u.enqueue(p)
		}
	}
	if s.top != 0 {
		enter(u.search.next(u.top(s), rule.LHS))
		return
	}
	branches := u.search.branches(u.search.deepen(p.context, int(s.popped)), int(s.popped), rule.LHS)
	u.search.steps += len(branches) / 4
	for _, b := range branches {
		p.context = b.context
		enter(b.to)
	}
}

// expects reports whether a state has any action for a token.
func (u *unifier) expects(state lalr.StateID, token spec.SymbolID) bool {
	for _, r := range u.search.a.States[state].Reductions {
		if r.Lookahead.Has(token) {
			return true
		}
	}
	return u.search.reads(state, token)
}

// shift queues the pairs in which both parsers have read one more symbol. The
// first must be the conflict's token; later ones may be nonterminals.
func (u *unifier) shift(p pair) {
	tops := [2]lalr.StateID{u.top(p.stacks[first]), u.top(p.stacks[second])}
	var shifts []jointShift
	if !p.read {
		token := u.conflict.Rival.Token
		if token != spec.End && u.search.reads(tops[first], token) && u.search.reads(tops[second], token) {
			shifts = []jointShift{{token, [2]lalr.StateID{u.search.next(tops[first], token), u.search.next(tops[second], token)}, 0}}
		}
	} else if c := u.shiftsOf(tops); p.phase == rarelyShifts {
		shifts = c.rare
	} else if shifts = c.usual; len(c.rare) > 0 {
		later := p
		later.phase, later.mover, later.cost = rarelyShifts, neither, p.cost+rarePrice
		u.enqueue(later)
	}
	for _, shift := range shifts {
		next := p
		next.phase, next.read, next.mover, next.move = eitherReduces, true, both, shiftOf(shift.symbol)
		next.cost += int32(shiftPrice + u.priceOf(shift.cost, 1))
		for side, to := range shift.to {
			next.stacks[side].top = u.pushFrame(p.stacks[side].top, to)
		}
		u.enqueue(next)
	}
}

func (u *unifier) enqueue(p pair) {
	u.search.steps++
	u.open.Push(u.estimate(&p), int32(len(u.pairs)))
	u.pairs = appendDoubling(u.pairs, p)
}

// appendDoubling is append for a slice of millions, which that would grow by a quarter, many times over.
func appendDoubling[T any](list []T, item T) []T {
	if len(list) == cap(list) {
		list = slices.Grow(list, len(list))
	}
	return append(list, item)
}

// proofOf collects the moves that led to a unified pair.
func (u *unifier) proofOf(id int32) proof {
	last := &u.pairs[id]
	result := proof{context: last.context, popped: int(last.stacks[first].popped), read: last.read}
	for f := last.stacks[first].top; f != 0; f = u.frames[f].below {
		result.pushed = append(result.pushed, u.frames[f].state)
	}
	for ; id >= 0; id = u.pairs[id].previous {
		for _, side := range []mover{first, second} {
			if p := &u.pairs[id]; p.mover == side || p.mover == both {
				result.moves[side] = append(result.moves[side], p.move)
			}
		}
	}
	slices.Reverse(result.pushed)
	slices.Reverse(result.moves[first])
	slices.Reverse(result.moves[second])
	return result
}
