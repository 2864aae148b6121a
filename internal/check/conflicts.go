package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/render/spell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// maxTokensShown is the number of tokens that a conflict's message names.
const maxTokensShown = 5

// conflicts returns a diagnostic for each rule that has conflicts of one kind.
func conflicts(a *lalr.Automaton) (list spec.Diagnostics) {
	g := a.Grammar
	for _, kind := range []string{"shift/reduce", "reduce/reduce"} {
		tokens := make([][]spec.SymbolID, len(g.Rules))
		for _, c := range a.Conflicts {
			if (c.Rival.Kind == lalr.Reduce) == (kind == "reduce/reduce") {
				tokens[c.Rule] = append(tokens[c.Rule], c.Rival.Token)
			}
		}
		for id, on := range tokens {
			if len(on) == 0 {
				continue
			}
			count := "a " + kind + " conflict"
			if len(on) > 1 {
				count = fmt.Sprint(len(on), " ", kind, " conflicts")
			}
			list = append(list, aboutRule(g, spec.RuleID(id), "%s has %s, on %s", ruleName(g, spec.RuleID(id)), count, tokenList(g, on)))
		}
	}
	return list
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
