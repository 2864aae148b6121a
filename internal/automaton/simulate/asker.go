package simulate

import (
	"slices"

	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// An Asker answers the questions of a lexer with %contextual tokens, as a generated parser does.
type Asker struct {
	Automaton *lalr.Automaton
	Start     lalr.StateID
	Steps     int // that it has taken; each answer parses from the start

	MaxSteps int // after so many it only says no; 0 is no limit
}

// Takes reports whether the parser can take a token after some others, from whose errors it has recovered.
func (k *Asker) Takes(before []spec.SymbolID, token spec.SymbolID) bool {
	if k.MaxSteps > 0 && k.Steps > k.MaxSteps {
		return false
	}
	t := TraceLR(k.Automaton, k.Start, append(slices.Clip(before), token))
	k.Steps += len(t.Steps)
	i := slices.IndexFunc(t.Steps, func(s Step) bool { return s.At == len(before) && s.Kind != Reduce })
	return i >= 0 && t.Steps[i].Kind == Shift
}
