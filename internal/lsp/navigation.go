package lsp

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
)

// occurrence returns the name at the query's position, or nil. The signs of $name,
// <member> and [label] count as a part of it.
func (q *query) occurrence() *index.Occurrence {
	if o := q.names.OccurrenceAt(q.at); o != nil {
		return o
	}
	if ref := q.names.RefAt(q.at); ref != nil {
		for offset := ref.End; offset > ref.Start; offset-- {
			if o := q.names.OccurrenceAt(offset); o != nil && o.Role == index.UseInAction && o.End <= ref.End {
				return o
			}
		}
		return nil
	}
	if text := q.text().Text; q.at < len(text) && (text[q.at] == '<' || text[q.at] == '[') {
		return q.names.OccurrenceAt(q.at + 1)
	}
	return nil
}

// definitions returns the occurrences that say most about a name: the left sides of
// a nonterminal, say, or a token's place in %left if it has no %token. A literal that
// is never declared is defined by its first use.
func (r *reading) definitions(name *index.Name) []index.Occurrence {
	all := r.names.OccurrencesOf(name)
	for _, role := range []index.Role{index.Definition, index.Declaration} {
		if list := withRole(all, role); len(list) > 0 {
			return list
		}
	}
	if name.Kind == index.Token && !isName(name.Text) {
		return all[:min(len(all), 1)]
	}
	return nil
}

func withRole(all []index.Occurrence, role index.Role) []index.Occurrence {
	return slices.DeleteFunc(slices.Clone(all), func(o index.Occurrence) bool { return o.Role != role })
}

func (q *query) locations(occurrences []index.Occurrence) []protocol.Location {
	list := make([]protocol.Location, len(occurrences))
	for i, o := range occurrences {
		list[i] = q.location(o.Span)
	}
	return list
}

func (q *query) definition() (any, error) {
	if o := q.occurrence(); o != nil {
		return q.locations(q.definitions(o.Name)), nil
	}
	if ref := q.names.RefAt(q.at); ref != nil && ref.Operand != (syntax.Span{}) {
		return []protocol.Location{q.location(ref.Operand)}, nil
	}
	return nil, nil
}

// declaration leads from a nonterminal to its %type.
func (q *query) declaration() (any, error) {
	if o := q.occurrence(); o != nil && o.Name.Kind == index.Nonterminal {
		if list := withRole(q.names.OccurrencesOf(o.Name), index.Declaration); len(list) > 0 {
			return q.locations(list), nil
		}
	}
	return q.definition()
}

func (q *query) references() (any, error) {
	o := q.occurrence()
	if o == nil {
		return nil, nil
	}
	list := q.names.OccurrencesOf(o.Name)
	if !q.params.Context.IncludeDeclaration {
		role := index.Definition
		if len(withRole(list, role)) == 0 {
			role = index.Declaration
		}
		list = slices.DeleteFunc(list, func(o index.Occurrence) bool { return o.Role == role })
	}
	return q.locations(list), nil
}

func (q *query) highlights() (any, error) {
	o := q.occurrence()
	if o == nil {
		return nil, nil
	}
	var list []protocol.DocumentHighlight
	for _, other := range q.names.OccurrencesOf(o.Name) {
		list = append(list, protocol.DocumentHighlight{Range: q.text().rangeOf(other.Span)})
	}
	return list, nil
}
