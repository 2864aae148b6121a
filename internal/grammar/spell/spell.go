// Package spell spells a grammar's symbols, rules and items for people to read.
package spell

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/text/jsonout"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// Dot marks the position in an item, and Ellipsis what is left out of a long list.
const (
	Dot      = "•"
	Ellipsis = "…"
)

// empty is the right side of a rule that has no symbols.
const empty = "%empty"

// MaxContext is how many symbols are spelt on either side of a dot. Without a
// bound, the items of one rule would grow with the square of its length.
const MaxContext = 40

// Symbol returns a symbol as y.output spells it, fit for a terminal.
func Symbol(g *spec.Grammar, symbol spec.SymbolID) string { return typeset.Printable(g.Name(symbol)) }

// Text returns how a token is written, as far as its literal or alias shows that, or else "".
func Text(token *spec.Symbol) string {
	word := token.Name
	if token.AliasIsSpelling {
		word = token.Alias
	}
	if text, err := strconv.Unquote(word); err == nil {
		return text
	} else if len(word) > 2 && (word[0] == '\'' || word[0] == '"') {
		return strings.TrimPrefix(word[1:len(word)-1], `\`) // as in '\"', which C allows
	}
	return ""
}

// Symbols applies Symbol to a list.
func Symbols(g *spec.Grammar, symbols []spec.SymbolID) []string {
	words := make([]string, len(symbols))
	for i, symbol := range symbols {
		words[i] = Symbol(g, symbol)
	}
	return words
}

// Exact returns symbols just as y.output spells them, for JSON. It is never nil.
func Exact(g *spec.Grammar, symbols []spec.SymbolID) []string {
	words := make([]string, len(symbols))
	for i, symbol := range symbols {
		words[i] = g.Name(symbol)
	}
	return words
}

// Body returns the words of a rule's right side.
func Body(g *spec.Grammar, rule spec.RuleID) []string {
	if len(g.Rules[rule].RHS) == 0 {
		return []string{empty}
	}
	return Symbols(g, g.Rules[rule].RHS)
}

// Marked returns the words of a list of symbols with a Dot before the one at an
// index, or with none if that is negative. An Ellipsis stands for the symbols
// further than MaxContext from the Dot, or else from the start.
func Marked(g *spec.Grammar, symbols []spec.SymbolID, at int) []string {
	from, to := max(at-MaxContext, 0), min(max(at, 0)+MaxContext, len(symbols))
	words := Symbols(g, symbols[from:to])
	if at >= 0 {
		words = slices.Insert(words, at-from, Dot)
	}
	if from > 0 {
		words = slices.Insert(words, 0, Ellipsis)
	}
	if to < len(symbols) {
		words = append(words, Ellipsis)
	}
	return words
}

// Item returns the words of an item: "E:", "E", "•", "'+'", "T". A negative dot
// is left out.
func Item(g *spec.Grammar, id spec.RuleID, dot int) []string {
	rule := &g.Rules[id]
	words := []string{Symbol(g, rule.LHS) + ":"}
	if len(rule.RHS) == 0 {
		words = append(words, empty)
	}
	return append(words, Marked(g, rule.RHS, dot)...)
}

// Rule returns a rule on one line, "E: E '+' T", cut short if it is very long.
func Rule(g *spec.Grammar, id spec.RuleID) string {
	return strings.Join(Item(g, id, -1), " ")
}

// RulesJSON adds the field "rules", to which the rule numbers in o refer.
func RulesJSON(o *jsonout.Object, g *spec.Grammar) {
	type rule struct {
		Rule int      `json:"rule"`
		LHS  string   `json:"lhs"`
		RHS  []string `json:"rhs"`

		// For a rule that shorthand has made of another.
		Written string `json:"written,omitempty"`
		Line    int    `json:"line,omitempty"`
	}
	o.List("rules", len(g.Rules), func(i int) any {
		r := &g.Rules[i]
		entry := rule{Rule: i, LHS: g.Name(r.LHS), RHS: Exact(g, r.RHS), Written: r.Origin.Text}
		if r.Origin.Text != "" || r.Origin.Kind == spec.Shorthand {
			entry.Line = r.Origin.Span.Start.Line
		}
		return entry
	})
}

// Sorted returns symbols in the order of their spellings.
func Sorted(g *spec.Grammar, symbols iter.Seq[spec.SymbolID]) []spec.SymbolID {
	return slices.SortedFunc(symbols, func(a, b spec.SymbolID) int { return strings.Compare(g.Name(a), g.Name(b)) })
}
