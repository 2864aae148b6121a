package spec

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/written"
)

// Written returns the rules as they were before shorthand was expanded. Its type may
// change in any release.
//
// Deprecated: It was only for gaur's own tools, which do without it.
func (g *Grammar) Written() any { return &detail.Of(&g.details).Written }

// A recorder builds a written.Grammar, with one form for each symbol and alternative.
type recorder struct {
	written.Grammar
	symbols      map[*symbol]written.Part
	alternatives map[*alternative]written.Part
}

// recordForms must run once the symbols have their numbers.
func (r *reader) recordForms() written.Grammar {
	c := &recorder{symbols: map[*symbol]written.Part{}, alternatives: map[*alternative]written.Part{}}
	c.Rules, c.Helpers = map[int32]written.Part{}, map[int32]written.Helper{}
	for id, made := range r.rules {
		switch lhs, a := made.lhs, made.source; {
		case a == nil:
		case lhs != a.lhs.symbol:
			c.Helpers[int32(lhs.id)] = written.Helper{Kind: written.Tail}
		case lhs.namedAfter != nil:
			c.Helpers[int32(lhs.id)] = written.Helper{Kind: written.ItemsOfList, Form: c.part(lhs.namedAfter)}
		case lhs.isList:
			c.Helpers[int32(lhs.id)] = written.Helper{Kind: written.List, Form: c.part(lhs)}
		case c.alternatives[a] != 0:
			c.Rules[int32(id)] = c.alternatives[a]
		case slices.ContainsFunc(a.parts, func(p part) bool { return p.symbol.bare().inlined || p.symbol.bare().isList }):
			c.alternatives[a] = c.add(written.Form{Choices: [][]written.Part{c.sequence(a)}})
			c.Rules[int32(id)] = c.alternatives[a]
		}
	}
	return c.Grammar
}

func (c *recorder) add(form written.Form) written.Part {
	c.Forms = append(c.Forms, form)
	return ^written.Part(len(c.Forms) - 1)
}

// sequence returns the parts of an alternative, without its mid-rule actions.
func (c *recorder) sequence(a *alternative) []written.Part {
	parts := []written.Part{}
	for _, p := range a.parts {
		if p.midRule == nil {
			parts = append(parts, c.part(p.symbol))
		}
	}
	return parts
}

func (c *recorder) part(s *symbol) written.Part {
	if s = s.bare(); !s.inlined && !s.isList {
		return written.Part(s.id)
	}
	if known, ok := c.symbols[s]; ok {
		return known
	}
	c.symbols[s] = c.add(written.Form{}) // now, as its own parts may lead back to it
	var form written.Form
	switch {
	case s.isList:
		if form.Loop = []written.Part{c.part(s.item)}; s.separator != nil {
			form.Loop = append(form.Loop, c.part(s.separator))
		}
	case s.separator != nil: // a trailing_list, whose last two choices differ only in that
		trailer := c.add(written.Form{Choices: [][]written.Part{{}, {c.part(s.separator)}}})
		form.Choices = [][]written.Part{{}, append(c.sequence(s.choices[1]), trailer)}
	default:
		for _, a := range s.choices {
			form.Choices = append(form.Choices, c.sequence(a))
		}
		if !s.isShorthand() {
			form.Name = s.Name
		}
	}
	c.Forms[^c.symbols[s]] = form
	return c.symbols[s]
}
