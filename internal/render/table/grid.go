// Package table prints parsing tables, ACTION and GOTO or the predictive one, and
// the classes that a grammar is in.
package table

import (
	"bufio"
	"slices"
	"strconv"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/render/origins"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// A grid that is too wide is cut into panels, each with some of the columns,
// which are printed one under another. With more than maxPanels, a row is easier
// to read as a list.
const maxPanels = 3

// divider stands before the tokens' columns, and before the nonterminals'.
const divider = " | "

// A grid is a sparse table with a column for each symbol.
type grid struct {
	g       *spec.Grammar
	corner  string // the heading of the labels
	titled  bool   // whether ACTION and GOTO stand over the columns
	labels  []string
	entries func(row int) []entry // in the order of their symbols
}

type entry struct {
	symbol spec.SymbolID
	text   string
}

// write prints the grid whole, in panels or as lists: the first that fits.
func (t *grid) write(w *bufio.Writer, width int) {
	labelWidth := typeset.Width(t.corner)
	for _, label := range t.labels {
		labelWidth = max(labelWidth, typeset.Width(label))
	}
	widths, fits := t.measure(maxPanels * (width - labelWidth))
	panels := t.cut(widths, width-labelWidth)
	if !fits || len(panels) > maxPanels {
		t.writeLists(w, width)
		return
	}
	for _, columns := range panels {
		typeset.Line(w, "")
		t.writePanel(w, columns, widths, labelWidth, len(panels) > 1)
	}
}

// measure returns the width of each symbol's column, which is 0 for an empty
// one. It gives up once they pass a total.
func (t *grid) measure(total int) (widths []int, fits bool) {
	widths = make([]int, len(t.g.Symbols))
	for row := range t.labels {
		for _, e := range t.entries(row) {
			needed := max(widths[e.symbol], typeset.Width(e.text), typeset.Width(spell.Symbol(t.g, e.symbol)))
			total -= needed - widths[e.symbol]
			widths[e.symbol] = needed
		}
		if total < 0 {
			return widths, false
		}
	}
	return widths, true
}

// cut divides the columns into panels of at most room in width, with $end as the
// last token.
func (t *grid) cut(widths []int, room int) (panels [][]spec.SymbolID) {
	var order []spec.SymbolID
	for symbol := 1; symbol < len(widths); symbol++ {
		order = append(order, spec.SymbolID(symbol))
	}
	order = slices.Insert(order, t.g.NumTokens-1, spec.End)
	left := 0
	for _, symbol := range order {
		if widths[symbol] == 0 {
			continue
		}
		needed := len(typeset.Gap) + widths[symbol]
		if needed > left {
			panels, left = append(panels, nil), room-2*(len(divider)-len(typeset.Gap))
		}
		panels[len(panels)-1] = append(panels[len(panels)-1], symbol)
		left -= needed
	}
	return panels
}

func (t *grid) writePanel(w *bufio.Writer, columns []spec.SymbolID, widths []int, labelWidth int, skipEmpty bool) {
	line := func(label string, text func(spec.SymbolID) string) string {
		var b strings.Builder
		b.WriteString(typeset.Pad(label, labelWidth))
		for i, symbol := range columns {
			if i == 0 || t.g.IsToken(symbol) != t.g.IsToken(columns[i-1]) {
				b.WriteString(divider)
			} else {
				b.WriteString(typeset.Gap)
			}
			b.WriteString(typeset.Pad(text(symbol), widths[symbol]))
		}
		return b.String()
	}
	rule := strings.NewReplacer(" ", "-", "|", "+").Replace(line("", func(spec.SymbolID) string { return "" }))
	if t.titled {
		typeset.Line(w, titles(rule, t.g.IsToken(columns[0])))
	}
	typeset.Line(w, line(t.corner, func(symbol spec.SymbolID) string { return spell.Symbol(t.g, symbol) }))
	typeset.Line(w, rule)
	for row, label := range t.labels {
		texts := map[spec.SymbolID]string{}
		for _, e := range t.entries(row) {
			if slices.Contains(columns, e.symbol) {
				texts[e.symbol] = e.text
			}
		}
		if len(texts) > 0 || !skipEmpty {
			typeset.Line(w, line(label, func(symbol spec.SymbolID) string { return texts[symbol] }))
		}
	}
}

// titles returns the line with ACTION and GOTO. It places them at the + signs of
// the horizontal line under the headings, such as "------+-----+----".
func titles(rule string, hasTokens bool) string {
	first, last := strings.IndexByte(rule, '+'), strings.LastIndexByte(rule, '+')
	text := typeset.Pad("", first)
	if hasTokens {
		text += "| ACTION "
	}
	if !hasTokens || last > first {
		text = typeset.Pad(text, last) + "| GOTO"
	}
	return text
}

// writeLists prints each row as its distinct entries, with the symbols of each.
func (t *grid) writeLists(w *bufio.Writer, width int) {
	for row, label := range t.labels {
		typeset.Line(w, "")
		typeset.Line(w, strings.TrimSpace(t.corner+" "+label))
		var texts []string
		symbols := map[string][]string{}
		for _, e := range t.entries(row) {
			text := e.text
			if !t.g.IsToken(e.symbol) {
				text = "goto " + text
			}
			if symbols[text] == nil {
				texts = append(texts, text)
			}
			symbols[text] = append(symbols[text], spell.Symbol(t.g, e.symbol))
		}
		for _, text := range texts {
			if len(text) < width/3 {
				typeset.Hang(w, "  "+typeset.Pad(text, len("goto 1234"))+" on ", symbols[text], width)
			} else { // so many actions that they must be wrapped too
				typeset.Hang(w, "  ", slices.Concat(strings.SplitAfter(text, "/"), []string{"on"}, symbols[text]), width)
			}
		}
	}
}

// writeRules lists the rules that a table's numbers refer to.
func writeRules(w *bufio.Writer, g *spec.Grammar, first spec.RuleID, width int) {
	digits := len(strconv.Itoa(len(g.Rules) - 1))
	var shown []spec.RuleID
	for id := first; int(id) < len(g.Rules); id++ {
		lead := typeset.PadLeft(strconv.Itoa(int(id)), digits) + typeset.Gap + spell.Symbol(g, g.Rules[id].LHS) + ": "
		typeset.Hang(w, lead, spell.Body(g, id), width)
		shown = append(shown, id)
	}
	origins.Write(w, origins.Legend(g, shown), width)
}
