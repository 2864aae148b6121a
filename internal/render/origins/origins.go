// Package origins tells where the rules and nonterminals that shorthand has made
// come from. To the parser, "s: a? b*" on line 7 is
//
//	1  s: %empty        5  b*: b
//	2  s: b*            6  b*: b* b
//	3  s: a
//	4  s: a b*
//
// and a report that shows those adds
//
//	rules 1 to 4 come from line 7, s: a? b*
//	b* (line 7) stands for one or more items; rules without it cover the empty list
package origins

import (
	"bufio"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/grammar/written"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// Text returns what a rule was expanded from, as in "s: a? b*" or, for a rule of
// the list, "b*". It returns "" for a rule that stands as it was written.
func Text(g *spec.Grammar, id spec.RuleID) string {
	if rule := &g.Rules[id]; isOfList(g, rule) {
		return typeset.Printable(g.Name(rule.LHS))
	}
	return typeset.Printable(g.Rules[id].Origin.Text)
}

// Rule returns Text after its place, as in "line 7, s: a? b*", or "".
func Rule(g *spec.Grammar, id spec.RuleID) string {
	rule := &g.Rules[id]
	text, line := Text(g, id), rule.Origin.Span.Start.Line
	if text == "" {
		return ""
	}
	if isOfList(g, rule) {
		line = g.Symbols[rule.LHS].Pos.Line
	}
	return fmt.Sprintf("line %d, %s", line, text)
}

// Symbol returns what a nonterminal of shorthand stands for, to follow its name.
// It returns "" where the name says it all.
func Symbol(g *spec.Grammar, id spec.SymbolID) string {
	switch detail.Of(g).Written.Helpers[int32(id)].Kind {
	case written.ItemsOfList:
		return "stands for one or more items; rules without it cover the empty list"
	case written.Tail:
		return "stands for the rest of a rule that has too many options to write out"
	}
	return ""
}

// Rules returns a sentence for each written rule that some of the given ones, which
// are in order, were expanded from. Of many rules it names the first and the last.
func Rules(g *spec.Grammar, rules []spec.RuleID) (sentences []string) {
	rules = slices.DeleteFunc(slices.Clone(rules), func(id spec.RuleID) bool { return !isExpanded(&g.Rules[id]) })
	for len(rules) > 0 {
		origin, n := Rule(g, rules[0]), 1
		for n < len(rules) && sameOrigin(g, rules[0], rules[n]) {
			n++
		}
		switch first, last := rules[0], rules[n-1]; {
		case n == 1:
			sentences = append(sentences, fmt.Sprintf("rule %d comes from %s", first, origin))
		case n == 2:
			sentences = append(sentences, fmt.Sprintf("rules %d and %d come from %s", first, last, origin))
		default:
			sentences = append(sentences, fmt.Sprintf("rules %d to %d come from %s", first, last, origin))
		}
		rules = rules[n:]
	}
	return sentences
}

// sameOrigin reports whether Rule gives the same for two rules because they were made of one.
func sameOrigin(g *spec.Grammar, a, b spec.RuleID) bool {
	x, y := &g.Rules[a], &g.Rules[b]
	if isOfList(g, x) || isOfList(g, y) {
		return x.LHS == y.LHS
	}
	return x.Origin.Span == y.Origin.Span && x.Origin.Text == y.Origin.Text
}

func isExpanded(rule *spec.Rule) bool {
	return rule.Origin.Text != "" || rule.Origin.Kind == spec.Shorthand
}

func isOfList(g *spec.Grammar, rule *spec.Rule) bool {
	return rule.Origin.Kind == spec.Shorthand && detail.Of(g).Written.Helpers[int32(rule.LHS)].Kind != written.Tail
}

// Symbols returns a sentence for each of the given nonterminals that needs one.
func Symbols(g *spec.Grammar, symbols []spec.SymbolID) (sentences []string) {
	tailLines := map[int]bool{} // a rule has a tail for each of its options
	for _, id := range symbols {
		note, line := Symbol(g, id), g.Symbols[id].Pos.Line
		if detail.Of(g).Written.Helpers[int32(id)].Kind == written.Tail {
			if tailLines[line] {
				continue
			}
			tailLines[line], note = true, note+", as do the names like it"
		}
		if note != "" {
			sentences = append(sentences, fmt.Sprintf("%s (line %d) %s", spell.Symbol(g, id), line, note))
		}
	}
	return sentences
}

// Legend returns the sentences for a report that shows some rules, in any order.
func Legend(g *spec.Grammar, rules []spec.RuleID) []string {
	rules = slices.Compact(slices.Sorted(slices.Values(rules)))
	leftSides := map[spec.SymbolID]bool{}
	for _, id := range rules {
		leftSides[g.Rules[id].LHS] = true
	}
	return append(Rules(g, rules), Symbols(g, slices.Sorted(maps.Keys(leftSides)))...)
}

// Write writes sentences, if there are any, after an empty line.
func Write(w *bufio.Writer, sentences []string, width int) {
	if len(sentences) > 0 {
		typeset.Line(w, "")
	}
	for _, sentence := range sentences {
		const indent = "  "
		lines := typeset.Fill(strings.Split(sentence, " "), width-len(indent))
		typeset.Line(w, strings.Join(lines, "\n"+indent))
	}
}
