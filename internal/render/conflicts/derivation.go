package conflicts

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// Limits on a drawing.
const (
	maxBrackets = 30
	maxChain    = 5 // nonterminals named on one bracket
)

// A bracket is a rule applied to some leaves of a derivation. A chain of rules of
// one symbol shares a bracket, which is labelled "expr: term: NUM".
type bracket struct {
	node     *cause.Node
	from, to int             // in leaves
	outer    []spec.SymbolID // what it then becomes by rules of one symbol
}

// A drawing is a derivation as a row of leaves and the brackets under them.
type drawing struct {
	leaves   []spec.SymbolID
	dot      int       // how many leaves come before it
	brackets []bracket // in the order of their reductions
}

// flatten walks a tree in postorder, without recursion since it may be very deep.
func flatten(root *cause.Node) (d drawing) {
	type visit struct {
		node       *cause.Node
		from, next int
	}
	for path := []visit{{node: root}}; len(path) > 0; {
		v := &path[len(path)-1]
		if v.node.Dot == v.next {
			d.dot = len(d.leaves)
		}
		if v.next < len(v.node.Children) {
			v.next++
			path = append(path, visit{node: v.node.Children[v.next-1], from: len(d.leaves)})
			continue
		}
		switch children := v.node.Children; {
		case v.node.Leaf:
			d.leaves = append(d.leaves, v.node.Symbol)
		case len(children) == 1 && !children[0].Leaf && children[0].Dot < 0:
			inner := &d.brackets[len(d.brackets)-1]
			inner.outer = append(inner.outer, v.node.Symbol)
		default:
			d.brackets = append(d.brackets, bracket{node: v.node, from: v.from, to: len(d.leaves)})
		}
		path = path[:len(path)-1]
	}
	return d
}

// derivation draws the leaves of a tree on one line, and under them a bracket
// for each rule. The two parses of an ambiguity have the same leaves, so their
// brackets can be compared column by column:
//
//	E '+' E • '+' E
//	└─────┘           E: E '+' E •
//	└─────────────┘   E: E '+' E
func (c *conflictWriter) derivation(conflict *cause.Conflict, derivation cause.Derivation) {
	d := flatten(derivation.Tree)
	words := c.paintDot(spell.Marked(c.g, d.leaves, d.dot))
	c.field(side(conflict, derivation), strings.Join(words, " "))

	starts := []int{0} // by word: its first column
	for _, word := range words {
		starts = append(starts, starts[len(starts)-1]+typeset.Width(word)+1)
	}
	dotWord := min(d.dot, spell.MaxContext+1)
	wordOf := func(leaf int) int {
		if leaf >= d.dot {
			leaf++
		}
		return min(max(dotWord+leaf-d.dot, 0), len(words)-1)
	}
	ink := ruleColour
	if derivation.Rival {
		ink = rivalColour
	}
	for i, b := range d.brackets {
		if b.node.Dot < 0 && i >= maxBrackets && i < len(d.brackets)-1 {
			if i == maxBrackets {
				c.field("", spell.Ellipsis)
			}
			continue
		}
		var left, right int
		switch {
		case b.from < b.to:
			left, right = starts[wordOf(b.from)], starts[wordOf(b.to-1)+1]-2
		case b.from == d.dot:
			left, right = starts[dotWord], starts[dotWord]
		case b.from == 0:
		default: // in the gap after a leaf
			left = starts[wordOf(b.from-1)+1] - 1
			right = left
		}
		bar := "^"
		if right > left {
			bar = "└" + strings.Repeat("─", right-left-1) + "┘"
		}
		c.field("", typeset.Pad(strings.Repeat(" ", left)+c.paint(ink, bar), starts[len(words)]+2)+c.label(b))
	}
}

// label spells a bracket's rule after the nonterminals that it becomes.
func (c *conflictWriter) label(b bracket) string {
	outer := spell.Symbols(c.g, b.outer)
	if len(outer) > maxChain {
		outer = slices.Replace(outer, 1, len(outer)-2, spell.Ellipsis)
	}
	slices.Reverse(outer)
	return strings.Join(append(outer, c.item(b.node.Rule, b.node.Dot)), ": ")
}
