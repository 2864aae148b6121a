package spec

import (
	"cmp"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
)

// A finder walks the text for the names that the reader has resolved. It goes by
// the tokens of a rule and not by its fields, which a syntax error leaves empty.
type finder struct {
	*indexer
	tree *syntax.File

	headLabel *index.Name            // of the left side, or nil
	labels    map[string]*index.Name // of the alternative
	params    map[string]*index.Name // of the %rule, if the alternative is in one
}

func (x *indexer) findOccurrences() {
	f := &finder{indexer: x, tree: x.r.tree, labels: map[string]*index.Name{}, params: map[string]*index.Name{}}
	for _, node := range f.tree.Nodes {
		switch node.Kind {
		case syntax.DeclarationNode:
			f.declaration(node.Declaration)
		case syntax.RuleNode:
			f.rule(node.Rule)
		case syntax.ErrorNode:
			f.words(node.Span)
		}
	}
}

func (f *finder) declaration(d *syntax.Declaration) {
	switch {
	case d.Symbols != nil:
		f.symbolList(d.Symbols, d.End)
	case d.Start != nil:
		f.words(d.Span)
	case d.Message != nil:
		for _, word := range d.Message.Example {
			f.word(word.Token, index.Use)
		}
	case d.Template != nil:
		f.template(d.Template, d.Span)
	case d.Lexer != nil:
		f.lexerDefinitions(d.Lexer)
		f.lexerUses(d.Lexer)
	}
}

func (f *finder) symbolList(list *syntax.SymbolList, end int) {
	for i, e := range list.Entries {
		switch {
		case present(e.Tag):
			f.tag(e.Tag.Pos.Offset)
		case i == 0 && list.Directive.Value == "%describe":
		case e.Symbol.Pos.Offset >= end: // in %inline name: it is the head of a rule
		case isMarkList(list), list.Directive.Value == "%avoid-insert":
			f.word(e.Symbol, index.Use)
		case isTokenList(list) && f.r.spelling(e.Symbol) == e.Symbol.Value:
			f.word(e.Symbol, index.Definition)
		default:
			f.word(e.Symbol, index.Declaration)
		}
	}
}

func (f *finder) word(t syntax.Token, role index.Role) {
	f.add(syntax.Span{Start: t.Pos.Offset, End: t.Pos.Offset + len(t.Value)}, f.global(t.Value), role)
}

// tag finds the member in the tag whose < is at an offset.
func (f *finder) tag(offset int) {
	text := f.tree.Source.Text
	start := len(text) - len(strings.TrimLeft(text[offset+1:], " \t"))
	name := firstName(text[start:])
	f.add(syntax.Span{Start: start, End: start + len(name)}, f.others[nameKey{index.Member, name}], index.Use)
}

// local defines a label or a parameter, whose token is at a span.
func (f *finder) local(kind index.Kind, token, scope syntax.Span) *index.Name {
	if kind == index.Label {
		token = syntax.Span{Start: token.Start + len("["), End: token.End - len("]")}
	}
	name := &index.Name{Kind: kind, Text: f.tree.Text(token), Scope: scope, ID: index.NoID}
	f.add(token, name, index.Definition)
	return name
}

// begin starts on the alternatives of another left side.
func (f *finder) begin(label syntax.Token, span syntax.Span) {
	clear(f.params)
	if f.headLabel = nil; present(label) {
		f.headLabel = f.local(index.Label, f.tree.SpanOf(label), span)
	}
}

func (f *finder) template(t *syntax.Template, span syntax.Span) {
	f.word(t.Name, index.Definition)
	if len(t.Rules) > 0 {
		span.End = t.Rules[len(t.Rules)-1].End
	}
	f.begin(t.Label, span)
	for _, param := range t.Params {
		f.params[param.Name.Value] = f.local(index.Parameter, f.tree.SpanOf(param.Name), span)
	}
	if !present(t.Tag) {
		return
	}
	found, tag := len(f.Occurrences), t.Tag.Value
	for i := 0; i < len(tag); {
		end := max(syntax.NameEnd(tag, i, false), i+1)
		f.add(syntax.Span{Start: t.Tag.Pos.Offset + i, End: t.Tag.Pos.Offset + end}, f.params[tag[i:end]], index.Use)
		i = end
	}
	if len(f.Occurrences) == found {
		f.tag(t.Tag.Pos.Offset)
	}
}

func (f *finder) rule(rule *syntax.Rule) {
	body := rule.Span
	if rule.Head.Type == syntax.Head {
		f.word(rule.Head, index.Definition)
		f.begin(rule.Label, rule.Span)
		if body.Start = f.tree.SpanOf(rule.Head).End; present(rule.Label) {
			body.Start = f.tree.SpanOf(rule.Label).End
		}
	}
	clear(f.labels)
	if f.headLabel != nil {
		f.labels[f.headLabel.Text], f.headLabel.Scope.End = f.headLabel, max(f.headLabel.Scope.End, rule.End)
	}
	f.words(body)
}

// words finds the symbols, labels, tags and references in a part of the text.
func (f *finder) words(span syntax.Span) {
	var actions []syntax.Span // which come last, since a mid-rule action's own label follows it
	lexerWord := ""           // the last, in a %lexer that has an error
	for leaf := range f.tree.Leaves(span) {
		switch word := f.tree.Text(leaf.Span); leaf.Type {
		case syntax.LexerWord:
			lexerWord = word
		case syntax.Name, syntax.Head, syntax.Literal, syntax.String:
			if lexerWord == "%mode" {
				f.add(leaf.Span, f.other(index.Mode, word), index.Definition)
			} else if lexerWord != "%fragment" {
				f.add(leaf.Span, cmp.Or(f.params[word], f.global(word)), index.Use)
			}
			lexerWord = ""
		case syntax.Label:
			label := f.local(index.Label, leaf.Span, span)
			f.labels[label.Text] = label
		case syntax.Tag:
			f.tag(leaf.Start)
		case syntax.Code:
			actions = append(actions, leaf.Span)
		}
	}
	for _, action := range actions {
		for ref := range f.tree.Refs(action) {
			f.ref(ref)
		}
	}
}

// ref finds the name in a reference. Where the reader has not resolved it, as in a
// broken rule or an unused %rule, it is taken for what it looks like.
func (f *finder) ref(ref syntax.Ref) {
	if strings.HasPrefix(f.tree.Text(ref.Span), "$<") {
		f.tag(ref.Start + 1)
	}
	word, _, _ := strings.Cut(f.tree.Text(ref.Name), ".")
	mayBeLabel := true
	if noted := f.refs[ref.Start]; noted != nil {
		word, mayBeLabel = noted.name, noted.owner.label != ""
	}
	if word == "" || ref.Name == (syntax.Span{}) {
		return
	}
	name := cmp.Or(f.params[word], f.global(word))
	if mayBeLabel {
		name = cmp.Or(f.labels[word], name)
	}
	f.add(syntax.Span{Start: ref.Name.Start, End: ref.Name.Start + len(word)}, name, index.UseInAction)
}

func (f *finder) lexerDefinitions(block *syntax.LexerBlock) {
	for _, item := range block.Items {
		switch {
		case item.Fragment != nil:
			f.add(f.tree.SpanOf(item.Fragment.Name), f.other(index.Fragment, item.Fragment.Name.Value), index.Definition)
		case item.Mode != nil:
			f.add(f.tree.SpanOf(item.Mode.Name), f.other(index.Mode, item.Mode.Name.Value), index.Definition)
			f.lexerDefinitions(item.Mode.Block)
		}
	}
}

func (f *finder) lexerUses(block *syntax.LexerBlock) {
	for _, item := range block.Items {
		switch {
		case item.Fragment != nil:
			f.pattern(item.Fragment.Pattern)
		case item.Mode != nil:
			f.lexerUses(item.Mode.Block)
		case item.Rule != nil:
			f.word(item.Rule.Token, index.Use)
			f.pattern(item.Rule.Pattern)
			if mode := item.Rule.Push; present(mode) {
				f.add(f.tree.SpanOf(mode), f.other(index.Mode, mode.Value), index.Use)
			}
		}
	}
}

// pattern finds the fragments that a pattern names, as in /{letter}+/.
func (f *finder) pattern(t syntax.Token) {
	for i := 0; i < len(t.Value); i++ {
		switch t.Value[i] {
		case '\\':
			if i++; strings.HasPrefix(t.Value[i:], "p{") || strings.HasPrefix(t.Value[i:], "P{") {
				i++
			}
		case '{':
			if end := syntax.NameEnd(t.Value, i+1, true); strings.HasPrefix(t.Value[end:], "}") {
				span := syntax.Span{Start: t.Pos.Offset + i + 1, End: t.Pos.Offset + end}
				f.add(span, f.others[nameKey{index.Fragment, t.Value[i+1 : end]}], index.Use)
			}
		}
	}
}
