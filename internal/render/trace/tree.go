package trace

import (
	"bufio"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// maxIndent is how many levels of a tree are indented. Deeper nodes state their
// level, or the tree of a long list would grow with the square of its length.
const maxIndent = 32

// A visit is a node and its place in a tree.
type visit struct {
	*simulate.Node
	level int
	last  bool // of its parent's children
}

// preorder yields the nodes of a tree, which may be too deep for recursion.
func preorder(root *simulate.Node) iter.Seq[visit] {
	return func(yield func(visit) bool) {
		for pending := []visit{{root, 0, true}}; len(pending) > 0; {
			v := pending[len(pending)-1]
			if pending = pending[:len(pending)-1]; !yield(v) {
				return
			}
			for i, child := range slices.Backward(v.Children) {
				pending = append(pending, visit{child, v.level + 1, i == len(v.Children)-1})
			}
		}
	}
}

func writeTree(w *bufio.Writer, g *spec.Grammar, root *simulate.Node) {
	var guides []string // what each level adds to the lines of those below it
	for v := range preorder(root) {
		name := spell.Symbol(g, v.Symbol)
		if !g.IsToken(v.Symbol) && len(v.Children) == 0 {
			name += " (empty)"
		}
		switch {
		case v.level == 0:
			typeset.Line(w, name)
		case v.level > maxIndent:
			typeset.Line(w, fmt.Sprintf("%s[%d] %s", strings.Join(guides, ""), v.level, name))
		default:
			branch, guide := "├─ ", "│  "
			if v.last {
				branch, guide = "└─ ", "   "
			}
			typeset.Line(w, strings.Join(guides[:v.level-1], "")+branch+name)
			guides = append(guides[:v.level-1], guide)
		}
	}
}
