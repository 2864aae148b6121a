// Package rewrite turns a grammar into one for the same language that suits a
// top-down parser: without left recursion, or with common prefixes factored out.
// It works on the rules alone, so code and precedence are left behind.
package rewrite

import (
	"fmt"

	"github.com/gaur-yacc/gaur/spec"
)

// Options says which rewritings to make.
type Options struct {
	LeftRecursion bool
	LeftFactor    bool
}

// Removing indirect left recursion can make a grammar exponentially larger. Within
// maxSize, the result is also within the limits of what gaur reads.
const (
	maxSize  = 300_000    // symbols in the result, left sides and declared tokens included
	maxSteps = 10_000_000 // symbols written or looked at on the way
)

// Grammar returns the text of the rewritten grammar.
func Grammar(source *spec.Grammar, options Options) (string, error) {
	g := newGrammar(source)
	unreachable := g.unreachableFrom(g.starts) // the author's, which stay
	if options.LeftRecursion {
		g.removeLeftRecursion()
	}
	if g.exhausted() {
		return "", g.tooLarge(fmt.Sprintf("%d steps", maxSteps))
	}
	for _, unused := range g.unreachableFrom(append(unreachable, g.starts...)) {
		g.symbols[unused].rules = nil
	}
	if options.LeftFactor {
		g.factor()
	}
	if g.size() > maxSize {
		return "", g.tooLarge(fmt.Sprintf("%d symbols", maxSize))
	}
	text, fits := g.text()
	if !fits {
		return "", g.tooLarge(fmt.Sprintf("%d MiB", spec.MaxFileSize>>20))
	}
	return text, nil
}

// tooLarge points at the nonterminal that has grown most.
func (g *grammar) tooLarge(limit string) error {
	largest := &g.symbols[g.starts[0]]
	for i := range g.symbols {
		if s := &g.symbols[i]; s.written > largest.written {
			largest = s
		}
	}
	origin := g.source.Symbols[largest.origin]
	return g.source.Diagnosticf(origin.Pos, "the rewritten grammar passes the limit of %s; the rules of %s grow most", limit, origin.Name)
}
