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

// findNameRules returns them by the keyword's rule. A name whose rules have no actions needs none.
func (b *builder) findNameRules() map[int]NameRules {
	found, automata := map[int]NameRules{}, map[spec.SymbolID]*Automaton{}
	for i, keyword := range b.rules {
		name := b.grammar.Symbols[keyword.Token].Fallback
		if name == spec.End || !slices.ContainsFunc(b.rules, func(r spec.LexerRule) bool { return r.Token == name && r.Action != nil }) {
			continue
		}
		// The rules of the keyword's own mode count, or those of the name's first if that has none.
		first := slices.IndexFunc(b.rules, func(r spec.LexerRule) bool { return r.Token == name && r.Mode == keyword.Mode })
		if first < 0 {
			keyword.Mode = b.rules[slices.IndexFunc(b.rules, func(r spec.LexerRule) bool { return r.Token == name })].Mode
		}
		included, all := make([]bool, len(b.rules)), NameRules{}
		for j, r := range b.rules {
			if included[j] = r.Token == name; included[j] && r.Mode == keyword.Mode {
				all.Rules = append(all.Rules, j)
			}
		}
		// What stands around a keyword is not known, so a rule that asks about that comes last.
		asks := func(rule int) bool { return b.patterns[rule].beginsLine || b.patterns[rule].hasContext() }
		isPlain := !slices.ContainsFunc(all.Rules, asks) && !IsContextual(b.grammar, name)
		all.Rules = slices.Concat(slices.DeleteFunc(slices.Clone(all.Rules), asks), slices.DeleteFunc(all.Rules, func(rule int) bool { return !asks(rule) }))
		if automata[name] == nil {
			automata[name] = b.determinise(included)
		}
		if keyword.Spelling != "" && automata[name] != nil && isPlain {
			switch hosts := automata[name].hosts(keyword); {
			case hosts[0] != None:
				all = NameRules{Rules: hosts, LastIsSure: true}
			case !keyword.Caseless:
				all = NameRules{}
			}
		}
		for _, rule := range all.Rules {
			all.Patterns = append(all.Patterns, `\A(?:`+b.headOf(rule)+`)\z`)
		}
		found[i] = all
	}
	return found
}

// headOf returns what a rule matches, in the syntax of package regexp.
func (b *builder) headOf(index int) string {
	switch rule, p := &b.rules[index], &b.patterns[index]; {
	case rule.Spelling != "" && rule.Caseless:
		return "(?i)" + regexp.QuoteMeta(rule.Spelling)
	case rule.Spelling != "":
		return regexp.QuoteMeta(rule.Spelling)
	case p.beginsLine || p.hasContext():
		return p.head.String()
	default:
		return rule.Pattern
	}
}
