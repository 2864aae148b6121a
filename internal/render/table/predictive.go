package table

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/ll1"
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/jsonout"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// WriteLL1 writes the rules, the predictive table, and the cause of each clash.
func WriteLL1(out io.Writer, t *ll1.Table, width int) error {
	g, w := t.Grammar, bufio.NewWriter(out)
	writeRules(w, g, 1, width)
	nonterminals := analysis.Nonterminals(g)
	predictions := &grid{g: g, labels: spell.Symbols(g, nonterminals), entries: func(row int) (entries []entry) {
		for _, c := range t.Row(nonterminals[row]) {
			entries = append(entries, entry{c.Token, strings.Join(numbers(c.Rules), "/")})
		}
		return entries
	}}
	predictions.write(w, width)

	cells, clashes := 0, t.Clashes()
	for _, clash := range clashes {
		cells += len(clash.Tokens)
		typeset.Line(w, "")
		heading := slices.Concat([]string{"rules"}, numbers(clash.Rules), []string{"clash", "on"}, spell.Symbols(g, clash.Tokens))
		typeset.Hang(w, spell.Symbol(g, clash.Nonterminal)+": ", heading, width)
		typeset.Hang(w, "  "+string(clash.Cause)+": ", reason(g, clash), width)
		for _, rule := range clash.Culprits {
			typeset.Hang(w, fmt.Sprintf("    %d  %s: ", rule, spell.Symbol(g, g.Rules[rule].LHS)), spell.Body(g, rule), width)
		}
	}
	typeset.Line(w, "")
	if cells == 0 {
		typeset.Line(w, "LL(1): no clashes")
	} else {
		typeset.Line(w, "LL(1): "+typeset.Count(cells, "clash"))
	}
	if advice := rewriteAdvice(clashes); advice != "" {
		typeset.Hang(w, "", strings.Fields(advice), width)
	}
	return w.Flush()
}

// rewriteAdvice points to the command that removes the causes of some clashes, if it can.
func rewriteAdvice(clashes []ll1.Clash) string {
	has := func(cause ll1.Cause) bool {
		return slices.ContainsFunc(clashes, func(c ll1.Clash) bool { return c.Cause == cause })
	}
	const command = "gaur rewrite "
	switch recursion, prefix := has(ll1.LeftRecursion), has(ll1.CommonPrefix); {
	case recursion && prefix:
		return command + "--left-recursion --left-factor prints the grammar without left recursion, and with the symbols that rules begin with factored out."
	case recursion:
		return command + "--left-recursion prints the grammar without left recursion."
	case prefix:
		return command + "--left-factor prints the grammar with the symbols that rules begin with factored out."
	}
	return ""
}

func numbers(rules []spec.RuleID) []string {
	words := make([]string, len(rules))
	for i, rule := range rules {
		words[i] = strconv.Itoa(int(rule))
	}
	return words
}

// reason returns the words that follow the name of a clash's cause.
func reason(g *spec.Grammar, clash ll1.Clash) (words []string) {
	name := spell.Symbol(g, clash.Nonterminal)
	these := spell.Symbol(g, clash.Tokens[0])
	if len(clash.Tokens) > 1 {
		these = "those tokens"
	}
	switch {
	case clash.Cause == ll1.LeftRecursion:
		for _, rule := range clash.Culprits {
			words = append(words, spell.Symbol(g, g.Rules[rule].LHS), "->")
		}
		if clash.Unfinished {
			words = append(words, spell.Ellipsis, "->")
		}
		return append(words, name)
	case clash.Cause == ll1.NullableRule:
		return strings.Fields(fmt.Sprintf("rule %d can be empty, and %s can follow %s", clash.Culprits[0], these, name))
	case len(clash.Prefix) == 0:
		return strings.Fields("once expanded, both can begin with " + these)
	}
	return spell.Symbols(g, clash.Prefix)
}

// WriteLL1JSON writes the same table and clashes as JSON.
func WriteLL1JSON(w io.Writer, t *ll1.Table) error {
	type row struct {
		Nonterminal string                   `json:"nonterminal"`
		Predict     map[string][]spec.RuleID `json:"predict"`
	}
	type clash struct {
		Nonterminal string        `json:"nonterminal"`
		Tokens      []string      `json:"tokens"`
		Rules       []spec.RuleID `json:"rules"`
		Cause       ll1.Cause     `json:"cause"`
		Culprits    []spec.RuleID `json:"culprits"`
		Prefix      []string      `json:"prefix,omitempty"`
		Unfinished  bool          `json:"unfinished,omitempty"`
	}
	g, o := t.Grammar, jsonout.NewObject(w)
	spell.RulesJSON(o, g)
	nonterminals, clashes := analysis.Nonterminals(g), t.Clashes()
	o.List("table", len(nonterminals), func(i int) any {
		r := row{g.Name(nonterminals[i]), map[string][]spec.RuleID{}}
		for _, c := range t.Row(nonterminals[i]) {
			r.Predict[g.Name(c.Token)] = c.Rules
		}
		return r
	})
	o.List("clashes", len(clashes), func(i int) any {
		c := clashes[i]
		return clash{g.Name(c.Nonterminal), spell.Exact(g, c.Tokens), c.Rules, c.Cause, c.Culprits, spell.Exact(g, c.Prefix), c.Unfinished}
	})
	return o.Close()
}
