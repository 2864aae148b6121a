package check

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/sentences"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Subject returns a result that has an automaton, as package fix takes it.
func (r *Result) Subject() fix.Subject {
	return fix.Subject{Tree: r.Tree, Automaton: r.Automaton, Scanner: r.Scanner}
}

// maxTokensShown is the number of tokens that a conflict's message names.
const maxTokensShown = 5

// conflicts returns a diagnostic for each group of conflicts, at the rule of the
// one that stands for it. Under %glr-parser only an ambiguity is a fault, which is
// worth the thorough search that gaur explain makes.
func conflicts(ctx context.Context, a *lalr.Automaton) (list spec.Diagnostics) {
	if len(a.Conflicts) == 0 {
		return nil
	}
	g := a.Grammar
	report, _ := cause.Explain(ctx, sentences.New(a), cause.Options{Thorough: g.Settings.GLR}) // Run sees a cancelled context
	for i := 0; i < len(report.Groups) && ctx.Err() == nil; i++ {
		if group := &report.Groups[i]; !group.Settled {
			rule := group.Conflicts[group.Lead].Rule
			list = append(list, aboutRule(g, rule, "%s: %s; %s", group.Cause(), describeConflicts(g, group, rule), group.Stake(g)))
		}
	}
	return list
}

func describeConflicts(g *spec.Grammar, group *cause.Group, rule spec.RuleID) string {
	subject, kind, rival := ruleName(g, rule)+" has", "shift/reduce", ""
	if group.Rival == lalr.Reduce {
		other := group.Reduces[0] + group.Reduces[1] - rule
		kind, rival = "reduce/reduce", fmt.Sprintf(" with the rule at line %d", g.Rules[other].Pos.Line)
	} else if len(group.Reduces) > 1 {
		subject = fmt.Sprintf("%s and %d more have", ruleName(g, rule), len(group.Reduces)-1)
	}
	count := "a " + kind + " conflict"
	if len(group.Conflicts) > 1 {
		count = fmt.Sprint(len(group.Conflicts), " ", kind, " conflicts")
	}
	var tokens []spec.SymbolID
	for _, c := range group.Conflicts {
		tokens = append(tokens, c.Rival.Token)
	}
	return fmt.Sprintf("%s %s%s, on %s", subject, count, rival, tokenList(g, tokens))
}

func tokenList(g *spec.Grammar, tokens []spec.SymbolID) string {
	slices.Sort(tokens)
	tokens = slices.Compact(tokens)
	names := spell.Symbols(g, tokens[:min(len(tokens), maxTokensShown)])
	if more := len(tokens) - len(names); more > 0 {
		names = append(names, fmt.Sprint("and ", more, " more"))
	}
	return strings.Join(names, " ")
}
