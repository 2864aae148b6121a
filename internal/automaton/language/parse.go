package language

import (
	"cmp"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/lalr"
)

// A Move is a choice that a parse has made.
type Move struct {
	Choice
	At int // the index of the lookahead in the sentence
}

// A Verdict is the outcome of a parse.
type Verdict uint8

// The verdicts.
const (
	Refused Verdict = iota
	Accepted
	Unknown // the parse took too many steps
)

// A Leave says which of the choices that lose a conflict a parse may try as well.
// The nil Leave allows none, and so gives the plain LR parser.
type Leave func(Choice) bool

// AnySide is the Leave of a parser under %glr-parser.
func AnySide(Choice) bool { return true }

// OwnLeave returns the Leave of the parser that gaur generates for the grammar.
func (l *Language) OwnLeave() Leave {
	if l.g.Settings.GLR {
		return AnySide
	}
	return nil
}

// Limits on one parse.
const (
	baseParseSteps     = 5000
	parseStepsPerToken = 100

	// Hidden left recursion can push empty phrases without end. A parse that tries
	// several sides stops at this many more frames than there are tokens left.
	spareFrames = 24
)

// Parse returns the moves of a parse of s. It backtracks, and tries the winner of
// each conflict first, so of several parses it finds the one that yacc prefers.
func (l *Language) Parse(s Sentence, leave Leave) ([]Move, Verdict) {
	return l.parseAfter(s, nil, leave)
}

// parseAfter is Parse for a parse that must begin with some moves.
func (l *Language) parseAfter(s Sentence, begun []Move, leave Leave) ([]Move, Verdict) {
	limit := baseParseSteps + parseStepsPerToken*len(s.Tokens)
	r := run{Language: l, sentence: s, leave: leave, deadline: l.Steps + limit, moves: make([]Move, 0, 4*len(s.Tokens)+8)}
	p := position{parser: simulate.NewParser(l.a, lalr.StateID(s.Start), limit)}
	for _, m := range begun {
		if !r.take(&p, m.Action) {
			break
		}
	}
	switch {
	case r.accepted || len(r.moves) == len(begun) && r.finish(p):
		return r.moves, Accepted
	case r.Steps >= r.deadline:
		return nil, Unknown
	}
	return nil, Refused
}

// A run is the search for a parse of one sentence.
type run struct {
	*Language
	sentence Sentence
	leave    Leave
	deadline int
	moves    []Move
	accepted bool
	tried    map[uint64]bool // the positions at conflicts that have been searched from
}

// A position is a stack and a place in the sentence.
type position struct {
	parser     simulate.Parser
	at         int
	shiftDepth int // of the stack, after the last shift
}

// finish reports whether the parse can go on from p to the end.
func (r *run) finish(p position) bool {
	for r.Steps < r.deadline {
		state, token := p.parser.Top().State, r.sentence.at(p.at)
		if r.leave != nil && r.inConflict[state] {
			if actions := r.actionsAt(place{state, token}); len(actions) > 1 {
				return r.tryEach(p, actions)
			}
		}
		if !r.take(&p, cell.Of(p.parser.Action(token))) {
			break
		}
	}
	return r.accepted
}

func (r *run) tryEach(p position, actions []cell.Action) bool {
	top := p.parser.Top()
	key := uint64(p.at)
	for f := top; f != nil; f = f.Below {
		key = (key<<7 ^ key>>57 ^ uint64(f.State+1)) * 0x9E3779B97F4A7C15
	}
	if r.Steps += 2 + top.Depth/8; r.tried[key] || top.Depth-p.shiftDepth > len(r.sentence.Tokens)-p.at+spareFrames {
		return false
	}
	if r.tried == nil {
		r.tried = map[uint64]bool{}
	}
	r.tried[key] = true
	made := len(r.moves)
	for i, action := range actions {
		if i > 0 && !r.leave(Choice{top.State, r.sentence.at(p.at), action}) {
			continue
		}
		if fork := p; r.take(&fork, action) && r.finish(fork) || r.accepted {
			return true
		}
		r.moves = r.moves[:made]
	}
	return false
}

// take makes a move, and reports whether another can follow it.
func (r *run) take(p *position, action cell.Action) bool {
	r.Steps++
	move := Move{Choice{p.parser.Top().State, r.sentence.at(p.at), action}, p.at}
	switch action.Kind {
	case lalr.Fail:
		return false
	case lalr.Accept:
		r.accepted = true
	case lalr.Shift:
		p.parser.Shift(lalr.StateID(action.Target))
		p.at, p.shiftDepth = p.at+1, p.parser.Top().Depth
	case lalr.Reduce:
		if loops := p.parser.Reduce(move.Rule()); loops {
			return false
		}
	}
	r.moves = append(r.moves, move)
	return !r.accepted
}

// actionsAt returns the actions that precedence has left in a cell: the winner,
// and then the others in the order of their rules.
func (l *Language) actionsAt(p place) []cell.Action {
	actions, ok := l.actions[p]
	if !ok {
		if actions = cell.At(&l.a.States[p.state], p.symbol).Actions; len(actions) > 2 {
			slices.SortFunc(actions[1:], func(a, b cell.Action) int { return cmp.Or(int(a.Kind)-int(b.Kind), a.Target-b.Target) })
		}
		l.actions[p] = actions
	}
	return actions
}
