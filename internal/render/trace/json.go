package trace

import (
	"io"
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/simulate"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/jsonout"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// window is how much of its stack and of its input a step shows.
const window = 20

type stepJSON struct {
	Action    simulate.Kind  `json:"action"`
	Rule      spec.RuleID    `json:"rule,omitempty"`
	To        lalr.StateID   `json:"to,omitempty"`
	DecidedBy string         `json:"decidedBy,omitempty"`
	Over      []string       `json:"over,omitempty"`
	Stack     []string       `json:"stack"`
	States    []lalr.StateID `json:"states,omitempty"`
	Depth     int            `json:"depth"`
	Input     []string       `json:"input"`
	At        int            `json:"at"`
}

type errorJSON struct {
	At       int      `json:"at"`
	Token    string   `json:"token"`
	Expected []string `json:"expected,omitzero"`
}

// A nodeJSON refers to its children by index, since readers of JSON refuse the
// depth of nesting that a long list would have.
type nodeJSON struct {
	Symbol   string      `json:"symbol"`
	Rule     spec.RuleID `json:"rule,omitempty"`
	Children []int       `json:"children,omitempty"`
}

// WriteJSON writes the trace as JSON.
func WriteJSON(w io.Writer, t *simulate.Trace) error {
	g, o := t.Grammar, jsonout.NewObject(w)
	o.Field("result", t.Result)
	o.Field("tokens", spell.Exact(g, t.Input[:len(t.Input)-1]))
	o.List("errors", len(t.Errors), func(i int) any {
		e := errorJSON{At: t.Errors[i].At, Token: g.Name(t.Input[t.Errors[i].At])}
		if expected := t.Errors[i].Expected; expected != nil {
			e.Expected = spell.Exact(g, spell.Sorted(g, slices.Values(expected)))
		}
		return e
	})
	o.List("steps", len(t.Steps), func(i int) any { return newStepJSON(t, t.Steps[i]) })
	nodes := treeJSON(t)
	o.List("tree", len(nodes), func(i int) any { return nodes[i] })
	spell.RulesJSON(o, g)
	return o.Close()
}

func newStepJSON(t *simulate.Trace, step simulate.Step) stepJSON {
	s := stepJSON{Action: step.Kind, Rule: step.Rule, To: step.To, Stack: []string{}, Depth: step.Top.Depth, At: step.At}
	s.DecidedBy, s.Over = t.Decision(step)
	s.Input = spell.Exact(t.Grammar, t.Input[step.At:min(step.At+window, len(t.Input))])
	for f := step.Top; f != nil && step.Top.Depth-f.Depth < window; f = f.Below {
		if f.Node != nil {
			s.Stack = append(s.Stack, t.Grammar.Name(f.Node.Symbol))
		}
		if t.Automaton != nil {
			s.States = append(s.States, f.State)
		}
	}
	slices.Reverse(s.Stack)
	slices.Reverse(s.States)
	return s
}

func treeJSON(t *simulate.Trace) (nodes []nodeJSON) {
	if t.Tree == nil {
		return nil
	}
	var path []int // indexes into nodes, by level
	for v := range preorder(t.Tree) {
		if v.level > 0 {
			parent := &nodes[path[v.level-1]]
			parent.Children = append(parent.Children, len(nodes))
		}
		path = append(path[:v.level], len(nodes))
		nodes = append(nodes, nodeJSON{Symbol: t.Grammar.Name(v.Symbol), Rule: v.Rule})
	}
	return nodes
}
