package rewrite

import "github.com/gaur-yacc/gaur/spec"

// factor merges the rules of a nonterminal that begin with the same symbols:
//
//	s: IF e s | IF e s ELSE s | 'x' ;    →   s: IF e s s_rest | 'x' ;
//	                                         s_rest: %empty | ELSE s ;
//
// It does not look inside nonterminals for a prefix, as that need never end.
func (g *grammar) factor() {
	for id := spec.SymbolID(0); int(id) < len(g.symbols); id++ { // the new ones too
		var rules []body
		for _, group := range byFirstSymbol(g.symbols[id].rules) {
			if len(group) == 1 {
				rules = append(rules, group[0])
				continue
			}
			shared := sharedLength(group)
			rest := g.add(id, "_rest", false) // nothing after factoring asks whether it is nullable
			for _, b := range group {
				g.symbols[rest].rules = append(g.symbols[rest].rules, b[shared:])
			}
			rules = append(rules, g.join(id, group[0][:shared], body{rest}))
		}
		g.symbols[id].rules = rules
	}
}

// byFirstSymbol groups different bodies, in the order of the first of each group.
func byFirstSymbol(bodies []body) (groups [][]body) {
	index := map[spec.SymbolID]int{}
	for _, b := range bodies {
		first := spec.End // which is in no body
		if len(b) > 0 {
			first = b[0]
		}
		if _, ok := index[first]; !ok {
			index[first], groups = len(groups), append(groups, nil)
		}
		groups[index[first]] = append(groups[index[first]], b)
	}
	return groups
}

// sharedLength returns the length of the longest prefix of all the bodies.
func sharedLength(bodies []body) int {
	for n := 0; ; n++ {
		for _, b := range bodies {
			if n == len(b) || b[n] != bodies[0][n] {
				return n
			}
		}
	}
}
