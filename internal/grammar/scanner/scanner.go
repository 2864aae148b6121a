package scanner

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/spec"
)

// None stands for no state, or no rule.
const None = -1

// An Automaton recognises the rules of a lexer, which it knows by their indexes.
type Automaton struct {
	Grammar *spec.Grammar
	Classes Classes
	States  []State
	Starts  []int // by mode

	// Keywords holds, for a rule, the spellings that beat it where they are all of its text.
	Keywords map[int][]int

	NameRules map[int]NameRules // by the rule of a keyword with a %fallback
}

// A State is where some text leads.
type State struct {
	Next   []int32 // by class
	Accept int     // the rule that the text matches
}

// Build returns the automaton of a grammar's lexer, which is nil if some of the
// diagnostics are errors.
func Build(g *spec.Grammar) (*Automaton, spec.Diagnostics) {
	b := &builder{grammar: g, rules: g.Lexer.Rules}
	b.compile()
	if len(b.diagnostics) > 0 {
		return nil, b.diagnostics
	}
	// The patterns alone show which spellings can be keywords.
	inAutomaton := make([]bool, len(b.rules))
	for i, rule := range b.rules {
		inAutomaton[i] = rule.Spelling == ""
	}
	a := b.determinise(inAutomaton)
	if a != nil {
		for i, isKeyword := range b.findKeywords(a) {
			inAutomaton[i] = !isKeyword
		}
		a = b.determinise(inAutomaton)
	}
	if a == nil {
		return nil, b.diagnostics
	}
	b.reportLosers(a, inAutomaton)
	b.reportMissingTokens()
	for i, rule := range b.rules {
		if !inAutomaton[i] {
			for _, host := range a.hosts(rule) {
				a.Keywords[host] = append(a.Keywords[host], i)
			}
		}
	}
	a.minimise()
	a.NameRules = b.findNameRules()
	return a, b.diagnostics
}

// findKeywords reports, for each rule, whether it is a spelling that is best looked
// up after a pattern has matched it. a is the automaton of the patterns.
func (b *builder) findKeywords(a *Automaton) []bool {
	type spelling struct {
		mode int
		text string
	}
	alike := map[spelling]int{}
	for _, rule := range b.rules {
		alike[spelling{rule.Mode, strings.ToLower(rule.Spelling)}]++
	}
	isKeyword := make([]bool, len(b.rules))
	for i, rule := range b.rules {
		// The lookup folds only ASCII, and knows nothing of which of two rules is the earlier.
		isASCII := utf8.RuneCountInString(rule.Spelling) == len(rule.Spelling)
		if len(rule.Spelling) > 1 && (isASCII || !rule.Caseless) && alike[spelling{rule.Mode, strings.ToLower(rule.Spelling)}] == 1 {
			isKeyword[i] = !slices.ContainsFunc(a.hosts(rule), func(host int) bool { return host == None || !b.isEndless[host] })
		}
	}
	return isKeyword
}

// hosts returns the rules that win on the texts of a spelling, with None for a text
// that no rule matches.
func (a *Automaton) hosts(rule spec.LexerRule) (rules []int) {
	states := []int32{int32(a.Starts[rule.Mode])}
	for _, r := range rule.Spelling {
		var next []int32
		for _, state := range states {
			for _, variant := range casesOf(r, rule.Caseless) {
				next = append(next, a.States[state].Next[a.Classes.Of(variant)])
			}
		}
		slices.Sort(next)
		if states = slices.Compact(next); states[0] == None {
			return []int{None}
		}
	}
	for _, state := range states {
		rules = append(rules, a.States[state].Accept)
	}
	slices.Sort(rules)
	return slices.Compact(rules)
}
