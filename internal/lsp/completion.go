package lsp

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
)

// An offer gathers the completions of the text from start to the cursor.
type offer struct {
	*query
	start int
	items []protocol.CompletionItem
	seen  map[string]bool
}

func (o *offer) add(label string, kind int, detail string) {
	if !o.seen[label] {
		o.items, o.seen[label] = append(o.items, protocol.CompletionItem{Label: label, Kind: kind, Detail: detail}), true
	}
}

// completion goes mostly by the text before the cursor, since what is half typed is seldom in the tree.
func (q *query) completion() (any, error) {
	text := q.text().Text
	line := text[strings.LastIndexByte(text[:q.at], '\n')+1 : q.at]
	node, leaf := q.leafBefore(q.at)
	inside := q.at < leaf.End || strings.HasPrefix(text[leaf.Start:], "//")
	inCode := leaf.Type == syntax.Code && inside
	inLexer := q.isInLexer(node)

	word := line[wordStart(line, !inCode):]
	before := strings.TrimSuffix(line, word)
	o := &offer{query: q, start: q.at - len(word), items: []protocol.CompletionItem{}, seen: map[string]bool{}}
	switch tag := openTag(line); {
	case leaf.Type == syntax.Epilogue, inside && (leaf.Type == syntax.Comment || leaf.Type == syntax.Prologue || leaf.Type == syntax.Pattern):
	case inside && (leaf.Type == syntax.Literal || leaf.Type == syntax.String), strings.HasSuffix(before, "%%"):
	case tag >= 0 && (!inCode && !inLexer || strings.HasSuffix(line[:tag], "$<")):
		o.start = q.at - len(line) + tag
		o.tags()
	case inCode:
		if node.Rule != nil && (strings.HasSuffix(before, "$") || strings.HasSuffix(before, "@")) {
			o.operands(node.Rule)
		}
	case strings.HasSuffix(before, "%"):
		o.start--
		o.directives(inLexer)
	case strings.HasSuffix(before, "%push("):
		o.add("initial", protocol.ModuleItem, "")
		o.namesOf(protocol.ModuleItem, index.Mode)
	case strings.TrimSpace(before) == "%define":
		for _, variable := range q.names.Variables {
			o.add(variable, protocol.PropertyItem, "")
		}
	default:
		o.symbols(inLexer || strings.HasSuffix(strings.TrimSpace(before), "%prec"))
	}

	// Clients differ on what a word is, and few take % or a dot for a part of one.
	replaced := q.text().rangeOf(syntax.Span{Start: o.start, End: q.at})
	for i := range o.items {
		o.items[i].TextEdit = &protocol.TextEdit{Range: replaced, NewText: o.items[i].Label}
	}
	return protocol.CompletionList{Items: o.items}, nil
}

// leafBefore returns the leaf that holds the byte before an offset, and its node.
func (r *reading) leafBefore(offset int) (syntax.Node, syntax.Leaf) {
	nodes := r.tree.Nodes
	if i := sort.Search(len(nodes), func(i int) bool { return nodes[i].End >= offset }); i < len(nodes) && offset > 0 {
		for leaf := range r.tree.Leaves(nodes[i].Span) {
			if leaf.End >= offset {
				return nodes[i], leaf
			}
		}
	}
	return syntax.Node{}, syntax.Leaf{}
}

// isInLexer reports whether a node is a %lexer, or the rest of one that has an error.
func (r *reading) isInLexer(node syntax.Node) bool {
	return strings.HasPrefix(r.tree.Text(node.Span), "%lexer") && node.End > node.Start+len("%lexer")
}

// wordStart returns where the name at the end of a line begins.
func wordStart(line string, dashes bool) int {
	return len(strings.TrimRightFunc(line, func(r rune) bool {
		return r != '$' && syntax.NameEnd("x"+string(r), 0, dashes) > len("x")
	}))
}

// openTag returns the offset after a < that a line has not closed, or -1.
func openTag(line string) int {
	start := -1
	for i := 0; i < len(line); i, _ = syntax.SkipGoText(line, i) {
		switch line[i] {
		case '<':
			start = i + 1
		case '>', '{', '}':
			start = -1
		}
	}
	return start
}

func (o *offer) directives(inLexer bool) {
	if inLexer {
		for word := range syntax.LexerWords() {
			o.add(word, protocol.KeywordItem, "")
		}
		return
	}
	for name, form := range syntax.Directives() {
		o.add(name, protocol.KeywordItem, form)
	}
}

// tags offers the members of the %union, and any other tags that are in use.
func (o *offer) tags() {
	o.namesOf(protocol.FieldItem, index.Member)
	typed := o.text().Text[o.start:o.at]
	for _, name := range o.names.Names {
		if tag := cmp.Or(name.Member, name.Type); tag != "" && tag != typed && name.Kind != index.Member {
			o.add(tag, protocol.ClassItem, "")
		}
	}
}

func (o *offer) namesOf(item int, kinds ...index.Kind) {
	for _, name := range o.names.Names {
		inScope := !isLocal(name) || name.Scope.Start <= o.at && o.at <= name.Scope.End+len(" ")
		if slices.Contains(kinds, name.Kind) && inScope && (name.Defined || name.Value != index.Value{}) && isName(name.Text) {
			o.add(name.Text, item, typeOf(name.Value))
		}
	}
}

func (o *offer) symbols(tokensOnly bool) {
	if o.namesOf(protocol.ValueItem, index.Token); tokensOnly {
		return
	}
	o.namesOf(protocol.FunctionItem, index.Nonterminal, index.Template)
	o.namesOf(protocol.VariableItem, index.Parameter)
	o.add("error", protocol.ValueItem, "")
	for _, list := range o.names.BuiltInLists {
		o.add(list, protocol.FunctionItem, list+"(separator, item)")
	}
}

// operands offers what can follow a $ in an action: the names of the symbols before it.
func (o *offer) operands(rule *syntax.Rule) {
	for _, e := range o.tree.Elements(rule) {
		name, detail := e.Symbol.Value, ""
		if at := o.names.OccurrenceAt(e.Start); at != nil && e.Symbol.Type != 0 {
			if name = at.Name.Text; len(e.Repeats) == 0 {
				detail = typeOf(at.Name.Value)
			}
		}
		if e.Label.Type != 0 {
			name = strings.Trim(e.Label.Value, "[]")
		}
		switch {
		case e.End > o.at || !isName(name):
		case strings.Contains(name, "-"):
			o.add("["+name+"]", protocol.VariableItem, detail)
		default:
			o.add(name, protocol.VariableItem, detail)
		}
	}
}
