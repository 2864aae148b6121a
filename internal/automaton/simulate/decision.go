package simulate

import (
	"fmt"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// What can decide a step, where the lookahead alone does not.
const (
	ByPrecedence = "precedence"
	ByConflict   = "conflict"  // a shift before a reduction, or else the earlier rule
	ByLookahead  = "lookahead" // under %glr-parser, the tokens that follow
	ByDefault    = "default"   // a default reduction on a token that cannot follow
)

// Decision returns what decided a step, if anything, and the actions not taken.
func (t *Trace) Decision(step Step) (by string, others []string) {
	if len(step.rivals) > 0 {
		for _, rule := range step.rivals {
			others = append(others, fmt.Sprint(Expand, " ", rule))
		}
		return ByConflict, others
	}
	if t.Automaton == nil || step.Kind == Pop || step.Kind == Abort {
		return "", nil
	}
	token := t.Input[step.At]
	if step.Kind == ShiftError {
		token = spec.Error
	}
	c := cell.At(&t.Automaton.States[step.Top.State], token)
	switch {
	case step.chosen:
		taken := cell.Action{Kind: lalr.Reduce, Target: int(step.Rule)}
		if step.Kind == Shift {
			taken = cell.Action{Kind: lalr.Shift, Target: int(step.To)}
		}
		by, c.Actions = ByLookahead, append([]cell.Action{taken}, slices.DeleteFunc(c.Actions, func(a cell.Action) bool { return a == taken })...)
	case c.InConflict():
		by = ByConflict
	case c.Contested():
		by = ByPrecedence
	case step.Kind == Reduce && len(c.Actions) == 0:
		return ByDefault, nil
	default:
		return "", nil
	}
	for _, action := range append(c.Actions[1:], c.Overruled...) {
		others = append(others, action.Long())
	}
	return by, others
}
