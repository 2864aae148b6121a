package pipelinetest

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/spec"
)

// withHarmlessCode returns the text of g with Go that cannot be wrong in place of the user's.
// Its names, rules, shorthand, patterns and directives stay. Each action keeps its
// references, and each tag stays a member or a Go type, but all stand for interface{}.
func withHarmlessCode(ctx context.Context, data []byte, g *spec.Grammar) []byte {
	h := &replacer{File: syntax.Parse(ctx, source.NewFile(data)), grammar: g}
	var body strings.Builder
	for _, node := range h.Nodes {
		if text, ok := h.declaration(node); ok {
			body.WriteString(text)
			continue
		}
		previous := ""
		for leaf := range h.Leaves(node.Span) {
			body.WriteString(h.leaf(leaf, previous))
			if leaf.Type != syntax.Space && leaf.Type != syntax.Comment {
				previous = h.Text(leaf.Span)
			}
		}
	}

	var members, head string
	for i, tag := range h.tags {
		if h.isMember(tag) {
			members += fmt.Sprintf("harmless%d interface{}\n", i)
		} else {
			head += fmt.Sprintf("%%code { type harmless%d = interface{} }\n", i)
		}
	}
	if members != "" || !g.Settings.TypeTags {
		head += "%union {\n" + members + "}\n"
	}
	for _, param := range g.Go.Params {
		head += "%parse-param {" + param.Name + " struct{}}\n"
	}
	return []byte(head + body.String())
}

type replacer struct {
	*syntax.File
	grammar *spec.Grammar
	tags    []string
}

// declaration returns what replaces a node that is nothing but the user's Go.
func (h *replacer) declaration(node syntax.Node) (text string, ok bool) {
	d := node.Declaration
	switch {
	case node.Kind == syntax.EpilogueNode:
		return "\n", true
	case d == nil:
		return "", false
	case d.LocationType.Type != 0:
		return "%locations\n", true
	}
	return "\n", d.Prologue.Type != 0 || d.Code != nil || d.Union != nil || d.Params != nil ||
		d.Define != nil && d.Define.Variable.Value == "api.lexer.methods" ||
		d.Message != nil && d.Message.Text.Type == syntax.Name
}

func (h *replacer) leaf(leaf syntax.Leaf, previous string) string {
	switch {
	case leaf.Type == syntax.Tag:
		return h.tag(h.Text(leaf.Span))
	case leaf.Type != syntax.Code, syntax.Arrow(h.Text(leaf.Span)) != "", strings.HasPrefix(previous, "api."), strings.HasPrefix(previous, "lr."), strings.HasPrefix(previous, "parse."):
		return h.Text(leaf.Span)
	case previous == "%state":
		return "{}"
	}
	action := "{"
	for ref := range h.Refs(leaf.Span) {
		text := h.Text(ref.Span)
		if written, ok := syntax.SplitRef(text, 0); ok && written.Tag != "" {
			text = text[:1] + h.tag(written.Tag) + text[written.Target:]
		}
		text, _, _ = strings.Cut(text, ".") // as in $left.Pos
		if strings.HasPrefix(h.Source.Text[ref.End:], " = ") {
			action += " " + text + " = " + text + ";"
		} else {
			action += " _ = " + text + ";"
		}
	}
	return action + " }"
}

func (h *replacer) tag(tag string) string {
	tag = strings.TrimSpace(tag[1 : len(tag)-1])
	if slices.Contains(detail.Of(h.grammar).Exported, strings.TrimLeft(tag, "[]*")) {
		return "<" + tag + ">" // a type of the tree, which is not the user's code
	}
	if !slices.Contains(h.tags, tag) {
		h.tags = append(h.tags, tag)
	}
	return fmt.Sprintf("<harmless%d>", slices.Index(h.tags, tag))
}

func (h *replacer) isMember(tag string) bool {
	name, _, _ := strings.Cut(tag, ".")
	return !h.grammar.Settings.TypeTags || slices.ContainsFunc(h.grammar.Go.Members, func(m spec.Member) bool { return m.Name == name })
}
