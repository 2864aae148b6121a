// Package sets prints nullable, FIRST and FOLLOW for each nonterminal.
package sets

import (
	"bufio"
	"io"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/analysis"
	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/render/origins"
	"github.com/gaur-yacc/gaur/internal/text/jsonout"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// WriteJSON writes an object keyed by nonterminal.
func WriteJSON(w io.Writer, g *spec.Grammar) error {
	type entry struct {
		Nullable bool     `json:"nullable"`
		First    []string `json:"first"`
		Follow   []string `json:"follow"`
	}
	names := func(set lalr.TokenSet) []string { return spell.Exact(g, spell.Sorted(g, set.All())) }
	sets, o := lalr.NewSets(g), jsonout.NewObject(w)
	for _, symbol := range analysis.Nonterminals(g) {
		o.Field(g.Name(symbol), entry{sets.Nullable(symbol), names(sets.First(symbol)), names(sets.Follow(symbol))})
	}
	return o.Close()
}

// WriteText writes a table or, where that would pass the width, a block for
// each nonterminal.
func WriteText(out io.Writer, g *spec.Grammar, width int) error {
	type entry struct {
		name, nullable string
		first, follow  []string
	}
	words := func(set lalr.TokenSet) []string {
		if set.Len() == 0 {
			return []string{"(none)"}
		}
		return spell.Symbols(g, spell.Sorted(g, set.All()))
	}
	sets := lalr.NewSets(g)
	var entries []entry
	rows := [][]string{{"symbol", "nullable", "FIRST", "FOLLOW"}}
	for _, symbol := range analysis.Nonterminals(g) {
		e := entry{spell.Symbol(g, symbol), "no", words(sets.First(symbol)), words(sets.Follow(symbol))}
		if sets.Nullable(symbol) {
			e.nullable = "yes"
		}
		entries = append(entries, e)
		rows = append(rows, []string{e.name, e.nullable, strings.Join(e.first, " "), strings.Join(e.follow, " ")})
	}

	w, notes := bufio.NewWriter(out), origins.Symbols(g, analysis.Nonterminals(g))
	if widths := typeset.ColumnWidths(rows); typeset.Width(typeset.Join(rows[0], widths)) <= width {
		for _, row := range rows {
			typeset.Line(w, typeset.Join(row, widths))
		}
		origins.Write(w, notes, width)
		return w.Flush()
	}
	for i, e := range entries {
		if i > 0 {
			typeset.Line(w, "")
		}
		typeset.Line(w, e.name)
		typeset.Line(w, "  nullable  "+e.nullable)
		typeset.Hang(w, "  FIRST     ", e.first, width)
		typeset.Hang(w, "  FOLLOW    ", e.follow, width)
	}
	origins.Write(w, notes, width)
	return w.Flush()
}
