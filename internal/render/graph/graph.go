// Package graph writes an automaton in Graphviz's DOT language.
package graph

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

const (
	plainColor     = "#57606a"
	faintColor     = "#8c959f"
	lookaheadColor = "#0550ae"
	conflictColor  = "#cf222e"

	plainFill    = "#eaeef2"
	acceptFill   = "#c9f2d0"
	conflictFill = "#ffd7d5"
)

const preamble = `digraph automaton {
	rankdir=LR
	node [shape=plain fontname="monospace" fontsize=11]
	edge [fontname="monospace" fontsize=11 color="` + plainColor + `" arrowsize=0.7]
`

// A Focus is the part of an automaton within Depth transitions before or after State.
type Focus struct {
	State lalr.StateID
	Depth int
}

type writer struct {
	*bufio.Writer
	a          *lalr.Automaton
	g          *spec.Grammar
	focus      *Focus
	shown      []bool          // by state
	rulesOf    [][]spec.RuleID // by symbol
	lookaheads map[stateItem]lalr.TokenSet
	sorted     cell.Memo[[]spec.SymbolID]

	// Of the state being written.
	reductions map[spec.RuleID]lalr.TokenSet
	rivals     map[cell.Action]bool   // the actions in its conflicts
	shifted    map[spec.SymbolID]bool // the tokens of those that a shift wins
}

// Write writes the automaton, or only the part in focus if that is not nil.
func Write(out io.Writer, a *lalr.Automaton, focus *Focus) error {
	w := &writer{
		Writer:     bufio.NewWriter(out),
		a:          a,
		g:          a.Grammar,
		focus:      focus,
		shown:      selectStates(a, focus),
		rulesOf:    analysis.RulesOf(a.Grammar),
		lookaheads: map[stateItem]lalr.TokenSet{},
	}
	w.WriteString(preamble)
	for id := range lalr.StateID(len(a.States)) {
		if w.shown[id] {
			contests := cell.Contests(a, id)
			w.node(id, contests)
			w.edges(id, contests)
		}
	}
	w.WriteString("}\n")
	return w.Flush()
}

func selectStates(a *lalr.Automaton, focus *Focus) []bool {
	shown := slices.Repeat([]bool{focus == nil}, len(a.States))
	if focus == nil {
		return shown
	}
	after, before := make([][]lalr.StateID, len(a.States)), make([][]lalr.StateID, len(a.States))
	for id := range lalr.StateID(len(a.States)) {
		for _, t := range a.States[id].Transitions {
			after[id], before[t.To] = append(after[id], t.To), append(before[t.To], id)
		}
	}
	for _, neighbours := range [][][]lalr.StateID{after, before} {
		distance := map[lalr.StateID]int{focus.State: 0}
		for queue := []lalr.StateID{focus.State}; len(queue) > 0; queue = queue[1:] {
			id := queue[0]
			shown[id] = true
			for _, next := range neighbours[id] {
				if _, seen := distance[next]; !seen && distance[id] < focus.Depth {
					distance[next], queue = distance[id]+1, append(queue, next)
				}
			}
		}
	}
	return shown
}

func (w *writer) edges(id lalr.StateID, contests []cell.Cell) {
	styles := map[spec.SymbolID]string{}
	for _, c := range contests {
		switch {
		case c.Actions[0].Kind != lalr.Shift:
			styles[c.Token] = fmt.Sprintf(` style=dotted color=%q fontcolor=%[1]q`, faintColor)
		case c.InConflict():
			styles[c.Token] = fmt.Sprintf(` penwidth=2 color=%q fontcolor=%[1]q`, conflictColor)
		}
	}
	for _, t := range w.a.States[id].Transitions {
		style := styles[t.Symbol]
		if !w.g.IsToken(t.Symbol) {
			style = " style=dashed"
		}
		if w.shown[t.To] {
			fmt.Fprintf(w, "\t%d -> %d [label=<%s>%s]\n", id, t.To, escape(spell.Symbol(w.g, t.Symbol)), style)
		}
	}
}

// escape makes text safe in an HTML-like label. Graphviz expands \N and the like
// even there, so a backslash is doubled.
func escape(text string) string {
	if !strings.ContainsAny(text, `&<>"\]`) {
		return text
	}
	return strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", `\`, `\\`, "]", "&#93;").Replace(text)
}
