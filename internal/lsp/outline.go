package lsp

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
)

// An entry is a name in the outline, and all the text that defines it there.
type entry struct {
	index.Occurrence
	whole syntax.Span
}

func (q *query) documentSymbols() (any, error) {
	nested, flat := []protocol.DocumentSymbol{}, []protocol.SymbolInformation{}
	entries := slices.Concat(q.tokenEntries(), q.ruleEntries())
	slices.SortStableFunc(entries, func(a, b entry) int { return a.Start - b.Start })
	for _, e := range entries {
		kind := protocol.FunctionSymbol
		if e.Name.Kind == index.Token {
			kind = protocol.ConstantSymbol
		}
		if q.client.DocumentSymbol.Hierarchical {
			nested = append(nested, protocol.DocumentSymbol{
				Name: e.Name.Text, Detail: typeOf(e.Name.Value), Kind: kind, Range: q.text().rangeOf(e.whole), SelectionRange: q.text().rangeOf(e.Span),
			})
		} else {
			flat = append(flat, protocol.SymbolInformation{Name: e.Name.Text, Kind: kind, Location: q.location(e.whole)})
		}
	}
	if q.client.DocumentSymbol.Hierarchical {
		return nested, nil
	}
	return flat, nil
}

// tokenEntries returns the first declaration of each token that has a name.
func (r *reading) tokenEntries() (entries []entry) {
	listed := map[*index.Name]bool{}
	for _, role := range []index.Role{index.Definition, index.Declaration} {
		for _, o := range r.names.Occurrences {
			if o.Role == role && o.Name.Kind == index.Token && !listed[o.Name] && isName(o.Name.Text) {
				entries, listed[o.Name] = append(entries, entry{o, o.Span}), true
			}
		}
	}
	return entries
}

// ruleEntries returns each left side with its alternatives. Rules in a row that have
// the same left side make one entry.
func (r *reading) ruleEntries() (entries []entry) {
	open := false // the last entry can still grow
	for _, node := range r.tree.Nodes {
		var head syntax.Token
		switch {
		case node.Kind == syntax.BlankNode:
			continue
		case node.Kind == syntax.RuleNode && node.Rule.Head.Type == syntax.Head:
			head = node.Rule.Head
		case node.Kind == syntax.DeclarationNode && node.Declaration.Template != nil:
			head = node.Declaration.Template.Name
		case node.Kind != syntax.RuleNode && node.Kind != syntax.SemicolonNode && node.Kind != syntax.ErrorNode:
			open = false
		}
		o := r.names.OccurrenceAt(head.Pos.Offset)
		switch last := len(entries) - 1; {
		case head.Type != 0 && o != nil && (!open || entries[last].Name != o.Name):
			entries, open = append(entries, entry{*o, syntax.Span{Start: node.Start, End: max(node.End, o.End)}}), true
		case open:
			entries[last].whole.End = node.End
		}
	}
	return entries
}
