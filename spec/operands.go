package spec

import (
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax/effects"
)

// checkOperands reports what an action cannot do with a $n that is kept in a
// variable, as that of an absent x? is. Unlike a slot of the stack, the variable
// has only one type, and ends with the action.
func (c *composer) checkOperands(action *Action, nodes []*node, values []binding) {
	for _, ref := range action.Refs {
		if ref.Kind != SymbolValue || ref.Index < 1 || ref.Index > len(values) || values[ref.Index-1].variable == "" {
			continue
		}
		s, written := nodes[ref.Index-1].symbol, action.Text[ref.Start:ref.End]
		switch pos := c.posAt(c.g.file.Offset(action.Pos.Line, action.Pos.Column) + ref.Start); {
		case !sameTag(ref.Tag, s.Tag):
			c.errorf(pos, "%s is %s, which has %s; here its value is not on the stack, so it cannot be read under another tag", written, s, describeTag(s.Tag))
		case c.midRule && c.spend(action.Pos, len(action.Text)/bytesPerStep) && isAssigned(action, ref):
			c.errorf(pos, "a mid-rule action cannot assign %s: later actions would not see it, as %s may have no place on the stack", written, s)
		}
	}
}

// isAssigned reports whether one of an action's references is all that a statement assigns.
func isAssigned(action *Action, target Ref) (assigned bool) {
	const name = "gaur_target"
	var code strings.Builder
	done := 0
	for _, ref := range action.Refs {
		standIn := "x"
		if ref.Start == target.Start {
			standIn = name
		}
		code.WriteString(action.Text[done:ref.Start] + standIn)
		done = ref.End
	}
	if body, err := effects.Parse(code.String() + action.Text[done:]); err == nil {
		effects.Uses(body, func(variable string) bool { return variable == name }, func(use effects.Use) {
			assigned = use.Access == effects.Write && len(use.Path) == 0
		})
	}
	return assigned
}
