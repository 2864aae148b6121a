package codegen

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
)

// Shorthand and %inline put one written action into several reductions, each of which has the
// values in other places. The compiler reports a mistake only once if it has the same words each time.
// So such an action gets variables of its own, named as the action names the values:
//
//	gaur_dollar2, gaur_dollar_left := gaur_value2_a, &yyStack[yyTop].node

type aliases struct {
	names, values []string
	stores        []string // that put an inlined action's $$ back
}

// alias returns the Go for a reference to a place, by way of such a variable where that is safe.
func (e *expander) alias(ref action.Ref, t *plan.Target, place string) string {
	v := t.Value
	if e.IsFlat || e.Action.Supplied || e.Action.IsArrow || e.CapturesStack || v.Place == plan.InResult || v.Place == plan.InLval {
		return place
	}
	changes, isKept := e.namesStack() || e.plan.Copies.MayMirror() && !t.As.IsType(), e.isReachedElsewhere(v)
	for i, other := range e.Action.Refs {
		if target := &e.Targets[i]; target.Value == v {
			isShared := target.As != t.As || target.IsView() || other.Captured
			isKept = isKept || isShared || e.scope.MayTakeAddress(t.As.Type, other.Use)
			changes = changes || e.scope.MayChange(t.As.Type, other.Use)
		}
	}
	name := "gaur_result"
	if ref.Kind != action.ResultValue {
		name = "gaur_" + writtenStem(e.Action.TextOf(ref.Span))
	}
	isCopy := !isKept && v.Form != plan.Pinned && (!changes || ref.Kind == action.ResultValue && !e.namesStack())
	value, text := place, name
	if !isCopy {
		value, text = "&"+place, "(*"+name+")"
	}
	if v.Form == plan.Pinned && t.As.IsType() {
		value = e.typedVariable(v) // which is that pointer
	}
	switch i := slices.Index(e.aliases.names, name); {
	case i >= 0 && e.aliases.values[i] != value, t.As.Member != "" && t.As.Type == "":
		return place // it is another member of the same value, or a path that only the action may follow
	case i < 0:
		if e.aliases.names, e.aliases.values = append(e.aliases.names, name), append(e.aliases.values, value); isCopy && changes {
			e.aliases.stores = append(e.aliases.stores, place+" = "+name)
		}
	}
	return text
}

// isReachedElsewhere reports whether another action of the reduction may have left a way to change a value.
func (e *expander) isReachedElsewhere(v *plan.Value) bool {
	return e.anyRun(func(run *plan.Run) bool {
		for i, ref := range run.Action.Refs {
			if t := &run.Targets[i]; run != e.Run && t.Value == v && (ref.Captured || e.scope.MayTakeAddress(t.As.Type, ref.Use)) {
				return true
			}
		}
		return false
	})
}

func (a *aliases) declaration() []string {
	names := strings.Join(a.names, ", ")
	return []string{names + " := " + strings.Join(a.values, ", "), strings.Repeat("_, ", len(a.names)-1) + "_ = " + names}
}
