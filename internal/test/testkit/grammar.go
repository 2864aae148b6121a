// Package testkit holds what gaur's tests and benchmarks share: a plain model
// of a grammar, seeded random grammars and sentences, the corpus, and the
// reference tools. It imports nothing of gaur, so that any package's tests may
// use it and so that it stays an independent witness.
package testkit

import "slices"

// Two entries of a rule's right side that are not declared symbols.
const (
	ErrorToken = "error"
	MidRule    = "{}" // an action that is not the last thing in its rule
)

// A Grammar is a yacc grammar without its code. Symbols are spelt as in a .y
// file, such as expr, NUM and '+'.
type Grammar struct {
	Tokens []string // in order of first appearance, without ErrorToken
	Levels []Level  // lowest precedence first
	Start  string
	Rules  []Rule
}

// A Level is one line of precedence.
type Level struct {
	Assoc  string // the directive without its %: left, right or nonassoc
	Tokens []string
}

// A Rule is one alternative of a nonterminal.
type Rule struct {
	LHS    string
	RHS    []string
	Prec   string // the token after %prec, if any
	Action bool   // whether the rule ends in an action
}

// Symbols returns the right side without its mid-rule actions.
func (r Rule) Symbols() []string {
	return slices.DeleteFunc(slices.Clone(r.RHS), func(s string) bool { return s == MidRule })
}

// Nonterminals returns the left sides in the order of their first rules.
func (g *Grammar) Nonterminals() []string {
	var names []string
	seen := map[string]bool{}
	for _, r := range g.Rules {
		if !seen[r.LHS] {
			seen[r.LHS] = true
			names = append(names, r.LHS)
		}
	}
	return names
}

// Renamed returns a copy of g in which rename has been applied to every symbol
// but ErrorToken.
func (g *Grammar) Renamed(rename func(symbol string) string) *Grammar {
	one := func(sym string) string {
		if sym == "" || sym == ErrorToken || sym == MidRule {
			return sym
		}
		return rename(sym)
	}
	all := func(syms []string) (renamed []string) {
		for _, sym := range syms {
			renamed = append(renamed, one(sym))
		}
		return renamed
	}
	renamed := &Grammar{Tokens: all(g.Tokens), Start: one(g.Start)}
	for _, level := range g.Levels {
		renamed.Levels = append(renamed.Levels, Level{level.Assoc, all(level.Tokens)})
	}
	for _, r := range g.Rules {
		renamed.Rules = append(renamed.Rules, Rule{one(r.LHS), all(r.RHS), one(r.Prec), r.Action})
	}
	return renamed
}

// Nullable returns the nonterminals that derive the empty string, and MidRule.
func (g *Grammar) Nullable() map[string]bool {
	nullable := map[string]bool{MidRule: true}
	for changed := true; changed; {
		changed = false
		for _, r := range g.Rules {
			if !nullable[r.LHS] && allIn(nullable, r.RHS) {
				nullable[r.LHS], changed = true, true
			}
		}
	}
	return nullable
}

// MayLoop reports whether some way of settling conflicts could make an LR
// parser reduce forever without reading. That takes a cycle (a derives a) or
// hidden left recursion (a derives x a …, where x can be empty).
func (g *Grammar) MayLoop() bool {
	nullable := g.Nullable()
	leading, alone := relation{}, relation{}
	var hidden [][2]string
	for _, r := range g.Rules {
		for i, sym := range r.RHS {
			leading[r.LHS] = append(leading[r.LHS], sym)
			if i > 0 {
				hidden = append(hidden, [2]string{r.LHS, sym})
			}
			if allIn(nullable, r.RHS[i+1:]) {
				alone[r.LHS] = append(alone[r.LHS], sym)
			}
			if !nullable[sym] {
				break
			}
		}
	}
	for _, edge := range hidden {
		if leading.reach(edge[1])[edge[0]] {
			return true
		}
	}
	for lhs, syms := range alone {
		if alone.reach(syms...)[lhs] {
			return true
		}
	}
	return false
}

func allIn(set map[string]bool, syms []string) bool {
	return !slices.ContainsFunc(syms, func(s string) bool { return !set[s] })
}

type relation map[string][]string

// reach returns the given symbols and all that they lead to.
func (rel relation) reach(from ...string) map[string]bool {
	seen := map[string]bool{}
	for queue := slices.Clone(from); len(queue) > 0; queue = queue[1:] {
		if sym := queue[0]; !seen[sym] {
			seen[sym] = true
			queue = append(queue, rel[sym]...)
		}
	}
	return seen
}
