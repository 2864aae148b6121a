package lalr

import (
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/spec"
)

// An itemID numbers the items of all rules in one sequence, so that the item
// after i is i+1, and their order is that of rule and position.
type itemID int32

// noSymbol is what follows the dot of a completed item.
const noSymbol spec.SymbolID = -1

// An index holds what the constructions look up in a grammar.
type index struct {
	*spec.Grammar
	items     []Item          // by itemID
	afterDot  []spec.SymbolID // by itemID
	firstItem []itemID        // by rule
	rulesOf   [][]spec.RuleID // by symbol
	nullable  []bool          // by symbol

	cancelled func() error // asked once for each state that a construction makes
}

func newIndex(g *spec.Grammar) *index {
	x := &index{
		Grammar:   g,
		cancelled: func() error { return nil },
		firstItem: make([]itemID, len(g.Rules)),
		rulesOf:   analysis.RulesOf(g),
		nullable:  nullableSymbols(g),
	}
	for i := range g.Rules {
		id, rule := spec.RuleID(i), &g.Rules[i]
		x.firstItem[id] = itemID(len(x.items))
		for dot := range len(rule.RHS) + 1 {
			x.items = append(x.items, Item{id, int32(dot)})
		}
		x.afterDot = append(append(x.afterDot, rule.RHS...), noSymbol)
	}
	return x
}

func (x *index) idOf(item Item) itemID { return x.firstItem[item.Rule] + itemID(item.Dot) }

// A closer computes the closures of sets of items.
type closer struct {
	index    *index
	expanded []int // by nonterminal: the last round that added its rules
	round    int
}

func newCloser(x *index) *closer { return &closer{index: x, expanded: make([]int, len(x.Symbols))} }

// close appends to a kernel the other items of its closure, breadth first.
// That order decides the numbers of states and the counts of conflicts.
func (c *closer) close(items []itemID) []itemID {
	c.round++
	for i := 0; i < len(items); i++ {
		symbol := c.index.afterDot[items[i]]
		if int(symbol) >= c.index.NumTokens && c.expanded[symbol] != c.round {
			c.expanded[symbol] = c.round
			for _, rule := range c.index.rulesOf[symbol] {
				items = append(items, c.index.firstItem[rule])
			}
		}
	}
	return items
}
