package htmlreport

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/analysis/cell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/lalr/explain"
	"github.com/gaur-yacc/gaur/spec"
)

type group struct {
	Reduces   []spec.RuleID `json:"reduces"`
	Shifts    [][2]int32    `json:"shifts"`
	Conflicts []conflict    `json:"conflicts"`
	Lead      int           `json:"lead"`
	Fixes     []fix         `json:"fixes,omitempty"`
}

type fix struct {
	Construction lalr.Construction `json:"construction,omitempty"`
	Lowest       string            `json:"lowest,omitempty"`
	Highest      string            `json:"highest,omitempty"`
	Prec         string            `json:"prec,omitempty"`
	PrecRules    []spec.RuleID     `json:"precRules,omitempty"`
	Reduces      bool              `json:"reduces,omitempty"`
	Settles      int               `json:"settles"`
	Changes      int               `json:"changes"`
}

type conflict struct {
	State    lalr.StateID  `json:"state"`
	Token    spec.SymbolID `json:"token"`
	Rule     spec.RuleID   `json:"rule"`
	Rival    string        `json:"rival"` // as in "s5"
	Cause    string        `json:"cause"`
	Examples []example     `json:"examples,omitempty"`
}

type example struct {
	Start       spec.SymbolID   `json:"start"`
	Tokens      []spec.SymbolID `json:"tokens,omitempty"`
	At          int             `json:"at"`
	Reached     bool            `json:"reached,omitempty"`
	Derivations []derivation    `json:"derivations"`
}

type derivation struct {
	Rival bool `json:"rival,omitempty"`

	// Nodes holds the tree in preorder. Each node is its symbol, its number of
	// children or -1 for a leaf, its dot, and the span of its tokens.
	Nodes [][5]int `json:"nodes"`
}

func newGroups(groups []explain.Group) (list []group) {
	for _, source := range groups {
		made := group{Reduces: source.Reduces, Shifts: pairs(source.Shifts), Lead: source.Lead}
		for _, c := range source.Conflicts {
			rival := cell.Of(c.Rival).String()
			made.Conflicts = append(made.Conflicts, conflict{c.State, c.Rival.Token, c.Rule, rival, c.Cause.String(), newExamples(c.Examples)})
		}
		for _, f := range source.Fixes {
			made.Fixes = append(made.Fixes, fix{f.Construction, f.Lowest, f.Highest, f.Prec, f.PrecRules, f.Keeps == lalr.Reduce, f.Settles, f.Changes})
		}
		list = append(list, made)
	}
	return list
}

func newExamples(examples []explain.Example) (list []example) {
	for _, source := range examples {
		e := example{source.Start, source.Tokens, source.At, source.Reached, []derivation{}}
		for _, d := range source.Derivations {
			e.Derivations = append(e.Derivations, derivation{d.Rival, flatten(d.Tree)})
		}
		list = append(list, e)
	}
	return list
}

func flatten(root *explain.Node) (nodes [][5]int) {
	for pending := []*explain.Node{root}; len(pending) > 0; {
		node := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		children := len(node.Children)
		if node.Leaf {
			children = -1
		}
		nodes = append(nodes, [5]int{int(node.Symbol), children, node.Dot, node.From, node.To})
		for _, child := range slices.Backward(node.Children) {
			pending = append(pending, child)
		}
	}
	return nodes
}
