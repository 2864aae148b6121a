package simulate

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A chooser finds what a parser under %glr-parser does at its conflicts. A generated
// parser tries all sides at once. This tries one after another, in the order that
// yacc prefers, which comes to the same and is simple enough to check that by.
type chooser struct {
	automaton *lalr.Automaton
	input     []spec.SymbolID
	steps     int
	literal   bool // keywords do not fall back

	stacks map[stackKey]*Frame // so that equal stacks are one pointer
	seen   map[place]bool

	taken    []cell.Action // the sides on the way to the present place
	best     []cell.Action // and to the furthest so far
	shared   int           // how many of its sides are still those of taken
	furthest int           // how many tokens that has shifted
}

type stackKey struct {
	below *Frame
	state lalr.StateID
}

type place struct {
	top *Frame
	at  int
}

func newChooser(a *lalr.Automaton, input []spec.SymbolID, steps int) *chooser {
	return &chooser{automaton: a, input: input, steps: steps, stacks: map[stackKey]*Frame{}, seen: map[place]bool{}}
}

// chooseSides returns the side to take at each conflict from a stack on, so as to
// get as far into the input as any way does, and how many tokens that is. It
// reports whether so many steps were enough to be sure.
func chooseSides(a *lalr.Automaton, top *Frame, input []spec.SymbolID, steps int) (sides []cell.Action, shifted int, sure bool) {
	c := newChooser(a, input, steps)
	c.search(place{top, 0}, top.Depth)
	return c.best, c.furthest, c.steps > 0
}

// search reports whether the search is over. depth is that of the stack after the last shift.
func (c *chooser) search(p place, depth int) bool {
	if p.at > c.furthest {
		c.furthest, c.best, c.shared = p.at, append(c.best[:c.shared], c.taken[c.shared:]...), len(c.taken)
	}
	if c.steps--; p.at == len(c.input) || c.steps <= 0 {
		return true
	}
	// Empty rules can pile up for ever, and each token can use only so many of them.
	if c.seen[p] || p.top.Depth-depth > len(c.automaton.States)+(len(c.input)-p.at)*maxEmptyPerToken {
		return false
	}
	c.seen[p] = true
	token := c.input[p.at]
	if name := c.automaton.Grammar.Symbols[token].Fallback; name != spec.End && !c.literal && !c.takes(p.top, token) {
		token = name
	}
	sides := cell.At(&c.automaton.States[p.top.State], token).Sides()
	return slices.ContainsFunc(sides, func(side cell.Action) bool {
		if len(sides) > 1 {
			c.taken = append(c.taken, side)
			defer func() { c.taken, c.shared = c.taken[:len(c.taken)-1], min(c.shared, len(c.taken)-1) }()
		}
		switch side.Kind {
		case lalr.Shift, lalr.Accept:
			return c.search(place{c.push(p.top, lalr.StateID(side.Target)), p.at + 1}, p.top.Depth+1)
		case lalr.Reduce:
			rule, below := &c.automaton.Grammar.Rules[side.Target], p.top
			for range rule.RHS {
				below = below.Below
			}
			to, _ := c.automaton.States[below.State].Next(rule.LHS)
			return c.search(place{c.push(below, to), p.at}, depth)
		}
		return false
	})
}

const maxEmptyPerToken = 4

// takes reports whether some way from a stack shifts a token as it is.
func (c *chooser) takes(top *Frame, token spec.SymbolID) bool {
	trial := newChooser(c.automaton, []spec.SymbolID{token}, c.steps)
	trial.literal = true
	trial.search(place{top, 0}, top.Depth)
	c.steps = trial.steps
	return trial.furthest == 1
}

func (c *chooser) push(below *Frame, state lalr.StateID) *Frame {
	key := stackKey{below, state}
	if c.stacks[key] == nil {
		c.stacks[key] = below.push(state)
	}
	return c.stacks[key]
}

// A script holds the sides that a trace is to take at its next conflicts.
type script struct {
	sides []cell.Action
	from  place // where they were chosen
	until int   // the index of the token that they lead up to
}

// side returns the action of a tracer under %glr-parser, and false where there is no conflict.
func (r *lrTracer) side(token spec.SymbolID) (cell.Action, bool) {
	t, top := r.trace, r.parser.Top()
	if !t.Grammar.Settings.GLR {
		return cell.Action{}, false
	}
	if c := cell.At(&t.Automaton.States[top.State], token); !c.InConflict() {
		return cell.Action{}, false
	} else if sides := c.Sides(); len(sides) == 1 {
		return sides[0], true
	}
	if len(r.script.sides) == 0 && r.script.until <= r.at {
		sides, shifted, sure := chooseSides(t.Automaton, top, t.Input[r.at:], 10*t.MaxSteps())
		if !sure {
			t.Result = Stopped
		}
		if shifted > 0 {
			r.script = script{sides, place{top, r.at}, r.at + shifted}
		}
	}
	if len(r.script.sides) == 0 {
		return cell.Action{Kind: lalr.Fail}, true
	}
	side := r.script.sides[0]
	r.script.sides = r.script.sides[1:]
	return side, true
}

// takes reports whether a token could have come in place of the lookahead, on any
// side of the conflicts before it.
func (r *lrTracer) takes(token spec.SymbolID) bool {
	t := r.trace
	if !t.Grammar.Settings.GLR {
		return r.before.Takes(token)
	}
	from := place{r.before.Top(), r.at}
	if r.script.from.top != nil && r.script.until == r.at {
		from = r.script.from
	}
	c := newChooser(t.Automaton, append(slices.Clone(t.Input[from.at:r.at]), token), t.MaxSteps())
	c.search(place{from.top, 0}, from.top.Depth)
	return c.furthest == len(c.input)
}
