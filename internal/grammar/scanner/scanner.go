package scanner

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/spec"
)

// None stands for no state, or no rule.
const None = -1

// An Automaton recognises the rules of a lexer, which it knows by their indexes.
type Automaton struct {
	Grammar *spec.Grammar
	Classes Classes
	States  []State
	Bytes   bool // its characters are bytes

	// By mode, the first state of a match, and that of one at the start of a line.
	Starts, LineStarts []int

	Contexts map[int]Context // by rule

	// Keywords holds, for a rule, the spellings that beat it where they are all of its text.
	Keywords map[int][]int

	NameRules    map[int]NameRules        // by the rule of a keyword with a %fallback
	AllNameRules map[NameInMode]NameRules // for a keyword whose text is known only once an action has run

	isEndless []bool                                                 // by rule: it has a * or the like
	takes     func(before []spec.SymbolID, token spec.SymbolID) bool // see For
}

// A State is where some text leads.
type State struct {
	Next   []int32 // by class
	Accept int     // the rule that the text matches, together with any tail

	// Tentative holds, the best first, the rules that beat Accept if the parser can take
	// their token, and if the next character is not one that they forbid.
	Tentative []int

	HeadEnds []int // the rules whose tail may begin here
}

// Winners returns the rules that may win in a state.
func (s *State) Winners() []int {
	if s.Accept == None {
		return s.Tentative
	}
	return append(slices.Clip(s.Tentative), s.Accept)
}

// A Context is what a rule asks of the text after its match. With (?=...) or $ that
// is a tail, which the automaton reads as it does the head before it.
type Context struct {
	Backwards []State // reads the tail from its end, to find where it begins
	EndsLine  bool    // the tail has a $
	Forbidden []int   // the classes of (?!...)
}

// IsContextual reports whether %contextual names a token.
func IsContextual(g *spec.Grammar, token spec.SymbolID) bool {
	return detail.Of(g).Contextual[int32(token)]
}

// Build returns the automaton of a grammar's lexer, which is nil if some of the
// diagnostics are errors.
func Build(g *spec.Grammar) (*Automaton, spec.Diagnostics) {
	b := &builder{grammar: g, rules: g.Lexer.Rules, bytes: detail.Of(g).Bytes}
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
	if !b.addContexts(a) {
		return nil, b.diagnostics
	}
	for _, p := range b.patterns {
		a.isEndless = append(a.isEndless, p.head != nil && isEndless(p.head))
	}
	b.findNameRules(a)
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
		if len(rule.Spelling) > 1 && (isASCII || !rule.Caseless) && alike[spelling{rule.Mode, strings.ToLower(rule.Spelling)}] == 1 && !b.isConditional(i) {
			isKeyword[i] = !slices.ContainsFunc(a.hosts(rule), func(host int) bool {
				return host == None || b.patterns[host].hasContext() || !isEndless(b.patterns[host].head)
			})
		}
	}
	return isKeyword
}

// hosts returns the rules that win on the texts of a spelling, with None for a text
// that no rule is sure to win on.
func (a *Automaton) hosts(rule spec.LexerRule) (rules []int) {
	states := []int32{int32(a.Starts[rule.Mode]), int32(a.LineStarts[rule.Mode])}
	for cases := range charactersOf(&rule, a.Bytes) {
		var next []int32
		for _, state := range states {
			for _, variant := range cases {
				next = append(next, a.States[state].Next[a.Classes.Of(variant)])
			}
		}
		slices.Sort(next)
		if states = slices.Compact(next); states[0] == None {
			return []int{None}
		}
	}
	for _, state := range states {
		if len(a.States[state].Tentative) > 0 {
			return []int{None}
		}
		rules = append(rules, a.States[state].Accept)
	}
	slices.Sort(rules)
	return slices.Compact(rules)
}
