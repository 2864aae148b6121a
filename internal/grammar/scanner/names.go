package scanner

import (
	"regexp"
	"slices"

	"github.com/gaur-yacc/gaur/spec"
)

// NameRules holds the rules of a name that may match the whole text of a keyword which
// %fallback lets be read as that name. The first that matches gives it its value.
type NameRules struct {
	Rules      []int
	Patterns   []string // for package regexp: all the texts of each, and nothing longer
	LastIsSure bool     // the last of them matches whatever the others do not
}

// Equal reports whether two lists are the same.
func (n NameRules) Equal(other NameRules) bool {
	return n.LastIsSure == other.LastIsSure && slices.Equal(n.Rules, other.Rules)
}

// A NameInMode is a token that keywords fall back to, and the mode in which one of those is matched.
type NameInMode struct {
	Name spec.SymbolID
	Mode int
}

// findNameRules fills in NameRules and AllNameRules. A name whose rules have no actions needs none.
func (b *builder) findNameRules(a *Automaton) {
	a.NameRules, a.AllNameRules = map[int]NameRules{}, map[NameInMode]NameRules{}
	for _, name := range FallbackNames(b.grammar) {
		if !slices.ContainsFunc(b.rules, func(r spec.LexerRule) bool { return r.Token == name && r.Action != nil }) {
			continue
		}
		included := make([]bool, len(b.rules))
		for i, r := range b.rules {
			included[i] = r.Token == name
		}
		for mode := range b.grammar.Lexer.Modes {
			a.AllNameRules[NameInMode{name, mode}] = b.nameRules(b.rulesOfName(name, mode), false)
		}
		ofName := b.determinise(included)
		for i, keyword := range b.rules {
			if b.grammar.Symbols[keyword.Token].Fallback != name {
				continue
			}
			all := a.AllNameRules[NameInMode{name, keyword.Mode}]
			if keyword.Spelling != "" && ofName != nil && !slices.ContainsFunc(all.Rules, b.asksForContext) && !IsContextual(b.grammar, name) {
				keyword.Mode = b.rules[all.Rules[0]].Mode
				switch hosts := ofName.hosts(keyword); {
				case hosts[0] != None:
					all = b.nameRules(hosts, true)
				case !keyword.Caseless:
					all = NameRules{}
				}
			}
			a.NameRules[i] = all
		}
	}
}

// FallbackNames returns the tokens that some keyword may be read as, in order.
func FallbackNames(g *spec.Grammar) (names []spec.SymbolID) {
	for _, token := range g.Symbols[:g.NumTokens] {
		if token.Fallback != spec.End {
			names = append(names, token.Fallback)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// rulesOfName returns those in a mode, or those in the name's first mode if that has none. What
// stands around a keyword is not known, so a rule that asks about that comes last.
func (b *builder) rulesOfName(name spec.SymbolID, mode int) []int {
	if !slices.ContainsFunc(b.rules, func(r spec.LexerRule) bool { return r.Token == name && r.Mode == mode }) {
		mode = b.rules[slices.IndexFunc(b.rules, func(r spec.LexerRule) bool { return r.Token == name })].Mode
	}
	var plain, asking []int
	for i, r := range b.rules {
		switch {
		case r.Token != name || r.Mode != mode:
		case b.asksForContext(i):
			asking = append(asking, i)
		default:
			plain = append(plain, i)
		}
	}
	return append(plain, asking...)
}

func (b *builder) asksForContext(rule int) bool {
	return b.patterns[rule].beginsLine || b.patterns[rule].hasContext()
}

func (b *builder) nameRules(rules []int, lastIsSure bool) NameRules {
	n := NameRules{Rules: rules, LastIsSure: lastIsSure}
	for _, rule := range rules {
		n.Patterns = append(n.Patterns, `\A(?:`+b.headOf(rule)+`)\z`)
	}
	return n
}

// headOf returns what a rule matches, in the syntax of package regexp.
func (b *builder) headOf(index int) string {
	switch rule, p := &b.rules[index], &b.patterns[index]; {
	case rule.Spelling != "" && rule.Caseless:
		return "(?i)" + regexp.QuoteMeta(rule.Spelling)
	case rule.Spelling != "":
		return regexp.QuoteMeta(rule.Spelling)
	case b.asksForContext(index):
		return p.head.String()
	default:
		return rule.Pattern
	}
}
