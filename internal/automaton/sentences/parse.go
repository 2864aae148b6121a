package sentences

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A Verdict is the outcome of a parse.
type Verdict uint8

// The verdicts.
const (
	Refused Verdict = iota
	Accepted
	Unknown // the parse took too many steps
)

// OwnLeave returns the Leave of the parser that gaur generates for the grammar.
func (l *Language) OwnLeave() simulate.Leave {
	if l.g.Settings.GLR {
		return simulate.AnySide
	}
	return nil
}

// Parse returns the moves of a parse of s, in which %fallback may read keywords as
// names. Of several parses it finds the one that yacc prefers.
func (l *Language) Parse(s Sentence, leave simulate.Leave) ([]simulate.Move, Verdict) {
	return l.search(s, simulate.Query{Leave: leave, Keywords: len(s.Tokens)})
}

// search completes a query for a sentence, and answers it.
func (l *Language) search(s Sentence, q simulate.Query) ([]simulate.Move, Verdict) {
	const baseSteps, stepsPerToken, spareFrames = 5000, 100, 24
	q.From, q.Input = &simulate.Frame{Depth: 1, State: lalr.StateID(s.Start)}, append(slices.Clip(s.Tokens), spec.End)
	q.MaxSteps, q.SpareFrames, q.FramesPerToken = baseSteps+stepsPerToken*len(s.Tokens), spareFrames, 1
	switch way := l.Search(q); {
	case way.Shifted == len(q.Input):
		return way.Moves, Accepted
	case way.GaveUp:
		return nil, Unknown
	}
	return nil, Refused
}
