package simulate

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A script holds the moves that a trace under %glr-parser has found by reading ahead.
type script struct {
	moves []Move
	from  *Frame // the stack on which they begin
	at    int    // the index of the lookahead there
	until int    // the index of the token that they lead up to
}

// readAhead finds how far some side of each conflict gets from a stack.
func (r *lrTracer) readAhead(from *Frame, input []spec.SymbolID, keywords, steps int) Way {
	const emptyPerToken = 4
	a := r.trace.Automaton
	if r.backtracker == nil {
		r.backtracker = NewBacktracker(a)
	}
	return r.backtracker.Search(Query{
		From: from, Input: input, Leave: AnySide, Keywords: keywords, MaxSteps: steps, SpareFrames: len(a.States), FramesPerToken: emptyPerToken,
	})
}

// next returns what the lookahead is read as and the action on it, and reports whether
// reading ahead has chosen that among several.
func (r *lrTracer) next() (token spec.SymbolID, action cell.Action, isChosen bool) {
	t, top := r.trace, r.parser.Top()
	token = r.before.ReadAs(t.Input[r.at])
	if !t.Grammar.Settings.GLR {
		return token, cell.Of(r.parser.Action(token)), false
	}
	inConflict := func() bool { return cell.At(&t.Automaton.States[top.State], token).InConflict() }
	isKeyword := top == r.before.Top() && t.Grammar.Symbols[t.Input[r.at]].Fallback != spec.End
	if len(r.script.moves) == 0 && (isKeyword || inConflict()) {
		way := r.readAhead(top, t.Input[r.at:], len(t.Input), 30*t.MaxSteps())
		if way.GaveUp {
			t.Result = Stopped
		}
		if way.Shifted > 0 {
			r.script = script{way.Moves, top, r.at, r.at + way.Shifted}
		}
	}
	switch {
	case len(r.script.moves) > 0:
		token, action, r.script.moves = r.script.moves[0].Token, r.script.moves[0].Action, r.script.moves[1:]
		return token, action, inConflict()
	case inConflict():
		return token, cell.Action{Kind: lalr.Fail}, true
	}
	return token, cell.Of(r.parser.Action(token)), false
}

// takes reports whether a token could have come in place of the lookahead, on any
// side of the conflicts before it.
func (r *lrTracer) takes(token spec.SymbolID) bool {
	t := r.trace
	if !t.Grammar.Settings.GLR {
		return r.before.Takes(token)
	}
	from, at := r.before.Top(), r.at
	if r.script.from != nil && r.script.until == r.at {
		from, at = r.script.from, r.script.at
	}
	input := append(slices.Clone(t.Input[at:r.at]), token)
	return r.readAhead(from, input, len(input)-1, 3*t.MaxSteps()).Shifted == len(input)
}
