package scanner

import (
	"slices"

	"github.com/gaur-yacc/gaur/spec"
)

// NameRules holds the rules of a name that may match the whole text of a keyword which
// %fallback lets be read as that name. The first that matches gives it its value.
type NameRules struct {
	Rules      []int
	LastIsSure bool // the last of them matches whatever the others do not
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
		if automata[name] == nil {
			automata[name] = b.determinise(included)
		}
		if found[i] = all; keyword.Spelling == "" || automata[name] == nil {
			continue
		}
		switch hosts := automata[name].hosts(keyword); {
		case hosts[0] != None:
			found[i] = NameRules{hosts, true}
		case !keyword.Caseless:
			found[i] = NameRules{}
		}
	}
	return found
}
