package rewrite

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

const lineWidth = 80

// text returns the grammar as a .y file, unless that is too large for gaur to read.
// Each new nonterminal follows the one that it was made for.
func (g *grammar) text() (_ string, fits bool) {
	var b strings.Builder
	g.writeDeclarations(&b)
	b.WriteString("%%\n")
	place := make([]int, len(g.source.Symbols)) // by symbol, its first rule
	for id, rule := range slices.Backward(g.source.Rules) {
		place[rule.LHS] = id
	}
	order := g.nonterminals()
	slices.SortStableFunc(order, func(x, y spec.SymbolID) int {
		return cmp.Compare(place[g.symbols[x].origin], place[g.symbols[y].origin])
	})
	for _, id := range order {
		lead := g.symbols[id].name + ":"
		for _, rule := range g.symbols[id].rules {
			b.WriteString(lead)
			if lead = "\n\t|"; len(rule) == 0 {
				b.WriteString(" %empty")
			}
			for _, s := range rule {
				if b.WriteString(" " + g.symbols[s].name); b.Len() > spec.MaxFileSize {
					return "", false
				}
			}
		}
		b.WriteString(" ;\n")
	}
	return b.String(), b.Len() <= spec.MaxFileSize
}

func (g *grammar) writeDeclarations(b *strings.Builder) {
	tokens := g.source.Symbols[spec.Unknown+1 : g.source.NumTokens]
	if slices.ContainsFunc(tokens, func(t spec.Symbol) bool { return t.Precedence.Level > 0 }) {
		b.WriteString("// Precedence is left out, so these rules allow all that it ruled out.\n")
	}
	// A literal needs no declaration, and after a name a string would be read as its alias.
	var named, starts []string
	for _, t := range tokens {
		word := t.Name
		if t.Code == 0 {
			word += " 0"
		}
		if t.Alias != "" {
			named = append(named, word+" "+t.Alias)
		} else if !strings.ContainsAny(t.Name[:1], `'"`) {
			named = append(named, word)
		}
	}
	for _, id := range g.starts {
		starts = append(starts, g.symbols[id].name)
	}
	for _, line := range typeset.Fill(named, lineWidth-len("%token ")) {
		b.WriteString("%token " + line + "\n")
	}
	b.WriteString("%start " + strings.Join(starts, " ") + "\n") // a second line would replace the first
}
