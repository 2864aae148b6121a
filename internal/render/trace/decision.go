package trace

import (
	"fmt"

	"github.com/gaur-yacc/gaur/internal/analysis/cell"
	"github.com/gaur-yacc/gaur/spec"
)

// What can decide a step, where the lookahead alone does not.
const (
	byPrecedence = "precedence"
	byConflict   = "conflict" // a shift before a reduction, or else the earlier rule
	byDefault    = "default"  // a default reduction on a token that cannot follow
)

// decision returns what decided a step, if anything, and the actions not taken.
func (t *Trace) decision(step Step) (by string, others []string) {
	if len(step.rivals) > 0 {
		for _, rule := range step.rivals {
			others = append(others, fmt.Sprint(Expand, " ", rule))
		}
		return byConflict, others
	}
	if t.automaton == nil || step.Kind == Pop || step.Kind == Abort {
		return "", nil
	}
	token := t.Input[step.At]
	if step.Kind == ShiftError {
		token = spec.Error
	}
	c := cell.At(&t.automaton.States[step.top.state], token)
	switch {
	case c.InConflict():
		by = byConflict
	case c.Contested():
		by = byPrecedence
	case step.Kind == Reduce && len(c.Actions) == 0:
		return byDefault, nil
	default:
		return "", nil
	}
	for _, action := range append(c.Actions[1:], c.Overruled...) {
		others = append(others, action.Long())
	}
	return by, others
}
