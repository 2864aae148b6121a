package testkit

import (
	"fmt"
	"strings"
)

// Code is what Source adds to a grammar. Every field is optional.
type Code struct {
	// Prologue is Go code for %{ %}, package clause included.
	Prologue string
	// Declarations are lines, such as a %union, that come before the tokens.
	Declarations string
	// Tag gives the member of a token or nonterminal, or "" for none.
	Tag func(symbol string) string
	// Action gives the code, without braces, for the action that follows the
	// first n entries of Rules[rule].RHS. It is mid-rule if n < len(RHS).
	Action func(rule, n int) string
	// Epilogue is Go code for after the second %%.
	Epilogue string
}

// String returns the grammar as a bare .y file, which Parse reads back.
func (g *Grammar) String() string { return g.Source(Code{}) }

// Source returns the grammar as a .y file with the given code in it.
func (g *Grammar) Source(code Code) string {
	var b strings.Builder
	if code.Prologue != "" {
		fmt.Fprintf(&b, "%%{\n%s\n%%}\n", code.Prologue)
	}
	if code.Declarations != "" {
		fmt.Fprintln(&b, code.Declarations)
	}
	g.writeSymbols(&b, code.Tag)
	b.WriteString("%%\n")
	for i := range g.Rules {
		g.writeRule(&b, i, code.Action)
	}
	if code.Epilogue != "" {
		fmt.Fprintf(&b, "%%%%\n%s\n", code.Epilogue)
	}
	return b.String()
}

// DropClashingTags deletes from tags, which is keyed by symbol, those that yacc
// would refuse: a rule without an action must begin with its left side's tag.
func (g *Grammar) DropClashingTags(tags map[string]string) {
	for changed := true; changed; {
		changed = false
		for _, r := range g.Rules {
			if !r.Action && tags[r.LHS] != "" && (len(r.RHS) == 0 || tags[r.RHS[0]] != tags[r.LHS]) {
				delete(tags, r.LHS)
				changed = true
			}
		}
	}
}

func (g *Grammar) writeSymbols(b *strings.Builder, tagOf func(string) string) {
	tag := func(sym string) string {
		if tagOf == nil || tagOf(sym) == "" {
			return ""
		}
		return "<" + tagOf(sym) + "> "
	}
	for _, token := range g.Tokens {
		fmt.Fprintf(b, "%%token %s%s\n", tag(token), token)
	}
	for _, name := range g.Nonterminals() {
		if tag(name) != "" {
			fmt.Fprintf(b, "%%type %s%s\n", tag(name), name)
		}
	}
	for _, level := range g.Levels {
		fmt.Fprintf(b, "%%%s %s\n", level.Assoc, strings.Join(level.Tokens, " "))
	}
	fmt.Fprintf(b, "%%start %s\n", g.Start)
}

func (g *Grammar) writeRule(b *strings.Builder, i int, codeOf func(rule, n int) string) {
	action := func(n int) string {
		if codeOf == nil {
			return MidRule
		}
		return "{ " + codeOf(i, n) + " }"
	}
	rule := g.Rules[i]
	if i > 0 && g.Rules[i-1].LHS == rule.LHS {
		b.WriteString("\t|")
	} else {
		b.WriteString(rule.LHS + ":")
	}
	for n, sym := range rule.RHS {
		if sym == MidRule {
			sym = action(n)
		}
		b.WriteString(" " + sym)
	}
	if rule.Prec != "" {
		b.WriteString(" %prec " + rule.Prec)
	}
	if rule.Action {
		b.WriteString(" " + action(len(rule.RHS)))
	}
	if i+1 == len(g.Rules) || g.Rules[i+1].LHS != rule.LHS {
		b.WriteString(" ;")
	}
	b.WriteByte('\n')
}
