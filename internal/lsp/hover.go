package lsp

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
	"github.com/gaur-yacc/gaur/spec"
)

var kindNames = [...]string{
	index.Token: "token", index.Nonterminal: "nonterminal", index.MidRuleAction: "mid-rule action", index.Template: "%rule",
	index.Parameter: "parameter", index.Label: "label", index.Member: "member", index.Mode: "mode", index.Fragment: "fragment",
}

// A card is the text of a hover, a paragraph at a time.
type card struct {
	markdown   bool
	paragraphs []string
}

func (c *card) addf(format string, args ...any) {
	c.paragraphs = append(c.paragraphs, fmt.Sprintf(format, args...))
}

// code marks text as code, whatever backquotes it has.
func (c *card) code(text string) string {
	if !c.markdown {
		return text
	}
	fence := "`"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	if fence != "`" {
		text = " " + text + " "
	}
	return fence + text + fence
}

func (q *query) hover() (any, error) {
	formats := q.client.Hover.ContentFormat
	c := &card{markdown: len(formats) == 0 || slices.Contains(formats, "markdown")}
	var about syntax.Span
	switch o, ref := q.occurrence(), q.names.RefAt(q.at); {
	case ref != nil && (o == nil || o.Name.Kind != index.Member):
		about = ref.Span
		q.describeRef(c, ref)
	case o != nil:
		about = o.Span
		q.describeName(c, o.Name)
	default:
		return nil, nil
	}
	content := protocol.MarkupContent{Kind: "plaintext", Value: strings.Join(c.paragraphs, "\n")}
	if c.markdown {
		content = protocol.MarkupContent{Kind: "markdown", Value: strings.Join(c.paragraphs, "\n\n")}
	}
	return protocol.Hover{Contents: content, Range: q.text().rangeOf(about)}, nil
}

func (q *query) describeRef(c *card, ref *index.Ref) {
	what := "value"
	if ref.Location {
		what = "location"
	}
	for _, target := range ref.Targets {
		written := c.code(q.tree.Text(ref.Span))
		switch s := target.Symbol; {
		case s == nil:
			c.addf("%s is the %s of a symbol on the stack below the rule", written, what)
		case s.Kind == index.MidRuleAction:
			c.addf("%s is the %s of a mid-rule action", written, what)
		default:
			c.addf("%s is the %s of %s", written, what, c.code(s.Text))
		}
		if !ref.Location {
			describeValue(c, target.Value)
		}
	}
}

func describeValue(c *card, v index.Value) {
	switch {
	case v.Type != "" && v.Member != "":
		c.addf("Type: %s, in the member %s", c.code(v.Type), c.code(v.Member))
	case v.Type != "":
		c.addf("Type: %s", c.code(v.Type))
	case v.Member != "":
		c.addf("Tag: %s", c.code("<"+v.Member+">"))
	}
}

// typeOf returns the Go type of a value if it is known, or else its tag, or "".
func typeOf(v index.Value) string {
	if v.Type == "" && v.Member != "" {
		return "<" + v.Member + ">"
	}
	return v.Type
}

var assocDirectives = [...]string{spec.Unordered: "%precedence", spec.Left: "%left", spec.Right: "%right", spec.NonAssoc: "%nonassoc"}

func (q *query) describeName(c *card, name *index.Name) {
	var symbol spec.Symbol
	if name.ID != index.NoID {
		symbol = q.grammar.Symbols[name.ID]
	}
	c.addf("%s %s", kindNames[name.Kind], c.code(strings.TrimSpace(name.Text+" "+symbol.Alias)))
	describeValue(c, name.Value)
	if p := symbol.Precedence; p.Level != 0 {
		c.addf("Precedence: %s, level %d, from line %d", c.code(assocDirectives[p.Assoc]), p.Level, p.Pos.Line)
	}
	switch {
	case name.Kind == index.Nonterminal && !name.Defined:
		c.addf("It is not a declared token, and has no rules.")
	case name.Kind == index.Nonterminal:
		q.describeLanguage(c, name)
	}
}

// describeLanguage adds the FIRST set and a shortest sentence.
func (q *query) describeLanguage(c *card, name *index.Name) {
	const maxFirst = 60
	s := q.summarise(name, map[*index.Name]summary{})
	first := listOf(q.grammar, s.first, maxFirst)
	if s.nullable {
		first = strings.TrimSpace(first + " %empty")
	}
	if first != "" {
		c.addf("FIRST: %s", c.code(first))
	}
	if sentence, ok := q.sentence(s); ok {
		c.addf("Shortest sentence: %s", c.code(cmp.Or(sentence, "%empty")))
	}
}

// inlayHints names the symbol and the type of each $n, and the symbol of each @n.
func (q *query) inlayHints() (any, error) {
	hints := []protocol.InlayHint{}
	for _, ref := range q.names.Refs {
		if ref.ByName || ref.Number < 1 || ref.End < q.within.Start || ref.End > q.within.End {
			continue
		}
		var labels []string
		for _, target := range ref.Targets {
			label := target.Symbol.Text
			if target.Symbol.Kind == index.MidRuleAction {
				label = "{…}"
			}
			if goType := typeOf(target.Value); goType != "" {
				label += ": " + goType
			}
			labels = append(labels, label)
		}
		hints = append(hints, protocol.InlayHint{Position: q.text().position(ref.End), Label: strings.Join(labels, " | "), Kind: protocol.TypeHint, PaddingLeft: true})
	}
	return hints, nil
}
