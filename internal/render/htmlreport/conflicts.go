package htmlreport

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/conflict/cause"
	"github.com/gaur-yacc/gaur/internal/conflict/fix"
	"github.com/gaur-yacc/gaur/internal/render/conflicts"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

type group struct {
	Reduces   []spec.RuleID      `json:"reduces"`
	Shifts    [][2]int32         `json:"shifts"`
	Conflicts []conflict         `json:"conflicts"`
	Lead      int                `json:"lead"`
	Fixes     []conflicts.Advice `json:"fixes,omitempty"`
	Refuses   bool               `json:"refuses,omitempty"`
	Summary   string             `json:"summary"` // Stake in a few words
	Stake     string             `json:"stake"`
	Decide    string             `json:"decide,omitempty"`
	Advice    string             `json:"advice,omitempty"`
	Avoid     string             `json:"avoid,omitempty"`
}

// A wordedCause is the wording of a cause.Cause. Thousands of conflicts share a few.
type wordedCause struct {
	Name    string `json:"name"`
	Title   string `json:"title"`
	Meaning string `json:"meaning"`
}

type conflict struct {
	State    lalr.StateID  `json:"state"`
	Token    spec.SymbolID `json:"token"`
	Rule     spec.RuleID   `json:"rule"`
	Rival    string        `json:"rival"` // as in "s5"
	Cause    int           `json:"cause"` // an index into report.Causes
	Examples []example     `json:"examples,omitempty"`
}

type example struct {
	Start       spec.SymbolID   `json:"start"`
	Tokens      []spec.SymbolID `json:"tokens,omitempty"`
	At          int             `json:"at"`
	Reached     bool            `json:"reached,omitempty"`
	Text        string          `json:"text,omitempty"`
	Derivations []derivation    `json:"derivations"`
}

type derivation struct {
	Rival bool `json:"rival,omitempty"`

	// Nodes holds the tree in preorder. Each node is its symbol, its number of
	// children or -1 for a leaf, its dot, and the span of its tokens.
	Nodes [][5]int `json:"nodes"`
}

func (r *report) addGroups(explained *fix.Analysis) {
	a := explained.Automaton
	for _, source := range explained.Groups {
		made := group{Reduces: source.Reduces, Shifts: pairs(source.Shifts), Lead: source.Lead, Advice: source.Advice}
		for _, c := range source.Conflicts {
			rival := cell.Of(c.Rival).String()
			made.Conflicts = append(made.Conflicts, conflict{c.State, c.Rival.Token, c.Rule, rival, r.addCause(a, &c), newExamples(explained, c.Examples)})
		}
		made.Fixes, made.Summary, made.Stake = conflicts.Advise(&source), source.Stake(a.Grammar), conflicts.Stake(a.Grammar, &source)
		if made.Refuses = source.Refused != nil; source.Harmful != nil {
			made.Avoid = conflicts.Harm(a.Grammar, source.Harmful)
		}
		if source.Decision != nil {
			made.Decide = conflicts.Question(a.Grammar, source.Decision)
		}
		r.Groups = append(r.Groups, made)
	}
}

func (r *report) addCause(a *lalr.Automaton, c *cause.Conflict) int {
	worded := wordedCause{c.Cause.String(), conflicts.Title(a, c.Cause), conflicts.Cause(a, c)}
	if !slices.Contains(r.Causes, worded) {
		r.Causes = append(r.Causes, worded)
	}
	return slices.Index(r.Causes, worded)
}

func newExamples(explained *fix.Analysis, examples []cause.Example) (list []example) {
	for _, source := range examples {
		e := example{source.Start, source.Tokens, source.At, source.Reached, conflicts.ExampleText(explained, &source), []derivation{}}
		for _, d := range source.Derivations {
			e.Derivations = append(e.Derivations, derivation{d.Rival, flatten(d.Tree)})
		}
		list = append(list, e)
	}
	return list
}

func flatten(root *cause.Node) (nodes [][5]int) {
	for pending := []*cause.Node{root}; len(pending) > 0; {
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
