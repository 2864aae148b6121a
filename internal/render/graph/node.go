package graph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/render/origins"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// Limits that keep a node small enough to read. The state in focus has none on
// its lookaheads, and a higher one on its closure.
const (
	maxClosure        = 10 // items beyond the kernel
	maxClosureInFocus = 60
	maxLookaheads     = 24
	lineWidth         = 56
)

// node writes a state as a table: its number, its items, and its conflicts.
func (w *writer) node(id lalr.StateID, contests []cell.Cell) {
	state := &w.a.States[id]
	conflicts := slices.DeleteFunc(slices.Clone(contests), func(c cell.Cell) bool { return !c.InConflict() })
	title, border, color, fill := fmt.Sprint("state ", id), 1, plainColor, plainFill
	if state.Accepts {
		title, fill = title+" (accepts)", acceptFill
	}
	if len(conflicts) > 0 {
		color, fill = conflictColor, conflictFill
	}
	if w.inFocus(id) {
		border = 3
	}
	fmt.Fprintf(w, "\t%d [label=<<table border=\"%d\" color=%q cellborder=\"0\" cellspacing=\"0\" cellpadding=\"2\">\n", id, border, color)
	fmt.Fprintf(w, "\t\t<tr><td colspan=\"2\" bgcolor=%q><b>%s</b></td></tr>\n", fill, title)

	w.enter(id, conflicts)
	for _, item := range state.Kernel {
		w.item(id, item, "black")
	}
	closure, omitted := w.closure(id)
	for _, item := range closure {
		w.item(id, item, plainColor)
	}
	if omitted > 0 {
		w.note(faintColor, strings.Fields("+ "+typeset.Count(omitted, "closure item")))
	}
	for _, origin := range origins.State(w.g, state) {
		w.note(faintColor, strings.Split("from "+origin, " "))
	}
	w.contests(contests)
	if hidden := w.hiddenTransitions(state); hidden > 0 {
		w.note(faintColor, strings.Fields("+ "+typeset.Count(hidden, "transition")+" not shown"))
	}
	w.WriteString("\t</table>>]\n")
}

func (w *writer) inFocus(id lalr.StateID) bool { return w.focus != nil && w.focus.State == id }

func (w *writer) hiddenTransitions(state *lalr.State) (n int) {
	for _, t := range state.Transitions {
		if !w.shown[t.To] {
			n++
		}
	}
	return n
}

// closure returns the items beyond the kernel, which begin the rules of the
// state's gotos. If they are many, it returns those that reduce and counts the rest.
func (w *writer) closure(id lalr.StateID) (items []lalr.Item, omitted int) {
	total := 0
	for _, t := range w.a.Gotos(id) {
		total += len(w.rulesOf[t.Symbol])
	}
	if total <= maxClosure || w.inFocus(id) && total <= maxClosureInFocus {
		for _, t := range w.a.Gotos(id) {
			for _, rule := range w.rulesOf[t.Symbol] {
				items = append(items, lalr.Item{Rule: rule})
			}
		}
		return items, 0
	}
	for _, reduction := range w.a.States[id].Reductions {
		if len(w.g.Rules[reduction.Rule].RHS) == 0 {
			items = append(items, lalr.Item{Rule: reduction.Rule})
		}
	}
	return items, total - len(items)
}

// enter indexes the reductions and conflicts of the state about to be written, so
// that item need not search them.
func (w *writer) enter(id lalr.StateID, conflicts []cell.Cell) {
	w.reductions, w.rivals, w.shifted = map[spec.RuleID]lalr.TokenSet{}, map[cell.Action]bool{}, map[spec.SymbolID]bool{}
	for _, reduction := range w.a.States[id].Reductions {
		w.reductions[reduction.Rule] = reduction.Lookahead
	}
	for _, c := range conflicts {
		w.shifted[c.Token] = c.Actions[0].Kind != lalr.Reduce
		for _, action := range c.Actions {
			w.rivals[action] = true
		}
	}
}

func (w *writer) item(id lalr.StateID, item lalr.Item, color string) {
	words, rhs := spell.Item(w.g, item.Rule, int(item.Dot)), w.g.Rules[item.Rule].RHS
	complete := int(item.Dot) == len(rhs)
	if complete {
		words = append(words, fmt.Sprintf("(r%d)", item.Rule))
	}
	if complete && w.rivals[cell.Action{Kind: lalr.Reduce, Target: int(item.Rule)}] || !complete && w.shifted[rhs[item.Dot]] {
		color = conflictColor
	}
	var lookaheads []string
	if set := w.lookahead(id, item); set.Len() > 0 {
		tokens := w.sorted.Get(set, func() []spec.SymbolID { return spell.Sorted(w.g, set.All()) })
		if more := len(tokens) - maxLookaheads; more > 0 && !w.inFocus(id) {
			lookaheads = append(spell.Symbols(w.g, tokens[:maxLookaheads]), fmt.Sprintf("+ %d more", more))
		} else {
			lookaheads = spell.Symbols(w.g, tokens)
		}
		lookaheads[0] = "[" + lookaheads[0]
		lookaheads[len(lookaheads)-1] += "]"
	}
	fmt.Fprintf(w, "\t\t<tr>%s%s</tr>\n", textCell(1, color, words), textCell(1, lookaheadColor, lookaheads))
}

type stateItem struct {
	state lalr.StateID
	item  lalr.Item
}

// lookahead returns the lookaheads of an item that has any. An automaton keeps
// only those of reductions. But canonical LR(1) merges no states, so there each
// item has those of the reduction that it leads to, and they tell states apart.
func (w *writer) lookahead(id lalr.StateID, item lalr.Item) lalr.TokenSet {
	rhs := w.g.Rules[item.Rule].RHS
	if int(item.Dot) == len(rhs) {
		return w.reductions[item.Rule]
	}
	if w.a.Construction != lalr.Canonical || rhs[len(rhs)-1] == spec.End {
		return lalr.TokenSet{}
	}
	var path []stateItem
	at := stateItem{id, item}
	set, known := w.lookaheads[at]
	for !known && int(at.item.Dot) < len(rhs) {
		path = append(path, at)
		at.state, _ = w.a.States[at.state].Next(rhs[at.item.Dot])
		at.item.Dot++
		set, known = w.lookaheads[at]
	}
	for _, reduction := range w.a.States[at.state].Reductions {
		if !known && reduction.Rule == item.Rule {
			set = reduction.Lookahead
		}
	}
	for _, passed := range path {
		w.lookaheads[passed] = set
	}
	return set
}

// contests writes a line for each set of competing actions, with the tokens that
// it applies to: "conflict: shift / reduce 1 on ELSE".
func (w *writer) contests(contests []cell.Cell) {
	type line struct{ color, lead string }
	var lines []line
	tokens := map[line][]string{}
	for _, c := range contests {
		l := line{plainColor, "precedence: " + briefly(c.Actions[0]) + " on"}
		if c.InConflict() {
			l = line{conflictColor, "conflict: " + cell.Join(c.Actions, briefly, " / ") + " on"}
		}
		if tokens[l] == nil {
			lines = append(lines, l)
		}
		tokens[l] = append(tokens[l], spell.Symbol(w.g, c.Token))
	}
	for i, l := range lines {
		if i == 0 {
			w.WriteString("\t\t<hr/>\n")
		}
		w.note(l.color, append([]string{l.lead}, tokens[l]...))
	}
}

// briefly leaves out where a shift goes, which its edge shows.
func briefly(action cell.Action) string {
	if action.Kind == lalr.Shift {
		return "shift"
	}
	return action.Long()
}

func (w *writer) note(color string, words []string) {
	fmt.Fprintf(w, "\t\t<tr>%s</tr>\n", textCell(2, color, words))
}

func textCell(span int, color string, words []string) string {
	if len(words) == 0 {
		return "<td></td>"
	}
	lines := typeset.Fill(words, lineWidth)
	for i, line := range lines {
		lines[i] = escape(line)
	}
	return fmt.Sprintf(`<td colspan="%d" align="left" balign="left" valign="top"><font color=%q>%s</font></td>`,
		span, color, strings.Join(lines, "<br/>    "))
}
