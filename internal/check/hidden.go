package check

import (
	"context"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/spec"
)

// hiddenConflicts warns of each sentence with one parse that precedence makes the parser refuse.
func (r *Result) hiddenConflicts(ctx context.Context) (list spec.Diagnostics) {
	g := r.Grammar
	for _, h := range fix.FindHidden(ctx, r.Subject()) {
		list = append(list, aboutRule(g, h.Rule, "precedence hides a conflict: %s, so the parser refuses %s, which has only one parse; to cure it, %s",
			h.Choice(g), cause.Spell(g, h.Refused), h.Cure()))
	}
	return list
}
