package rewrite

import (
	"slices"

	"github.com/gaur-yacc/gaur/spec"
)

// expose makes hidden left recursion plain, by having each rule begin with a symbol
// that is not nullable. With "opt: 'o' | %empty":
//
//	a: opt a 'x' | 'y' ;    →   a: opt_nonempty a 'x' | a 'x' | 'y' ;
//	                            opt_nonempty: 'o' ;
//
// A member that is nullable itself becomes a choice of its nonempty form or nothing.
func (g *grammar) expose(members []spec.SymbolID) {
	for _, id := range members {
		switch s := g.symbols[id]; {
		case !s.nullable:
			g.setRules(id, g.nonemptyRules(id, id))
		case s.hasTokens:
			g.setRules(id, []body{{g.nonempty(id)}, nil})
		default:
			g.setRules(id, []body{nil})
		}
	}
}

// nonempty returns a symbol for what another derives, less the empty string.
func (g *grammar) nonempty(id spec.SymbolID) spec.SymbolID {
	if !g.symbols[id].nullable {
		return id
	}
	if g.symbols[id].nonempty == 0 {
		made := g.add(id, "_nonempty", false)
		g.symbols[id].nonempty = made // first, as its rules may need it
		g.setRules(made, g.nonemptyRules(made, id))
	}
	return g.symbols[id].nonempty
}

// nonemptyRules returns, for an owner, the nonempty bodies of all the rules of a nonterminal.
func (g *grammar) nonemptyRules(owner, id spec.SymbolID) (rules []body) {
	for _, b := range g.symbols[id].rules {
		rules = append(rules, g.nonemptyBodies(owner, b)...)
	}
	return rules
}

// nonemptyBodies returns bodies that together derive what b does, less the empty
// string. There is one for each symbol of b that can give the first token.
func (g *grammar) nonemptyBodies(owner spec.SymbolID, b body) (bodies []body) {
	for i, first := range g.corners(b) {
		if g.symbols[first].hasTokens && !g.exhausted() {
			bodies = append(bodies, g.join(owner, body{g.nonempty(first)}, b[i+1:]))
		}
	}
	return bodies
}

func (g *grammar) isNullable(b body) bool {
	return !slices.ContainsFunc(b, func(s spec.SymbolID) bool { return !g.symbols[s].nullable })
}
