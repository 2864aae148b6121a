package lsp

import (
	"strings"

	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/syntax/index"
)

// A tokenType is an index into tokenTypes.
type tokenType uint32

const (
	keywordType tokenType = iota
	tokenNameType
	nonterminalType
	templateType
	parameterType
	variableType
	tagType
	modeType
	stringType
	numberType
	patternType
	commentType
	operatorType
)

// The legend uses only the protocol's own names, which every theme has a colour for.
var (
	tokenTypes = []string{
		keywordType: "keyword", tokenNameType: "enumMember", nonterminalType: "function", templateType: "macro",
		parameterType: "parameter", variableType: "variable", tagType: "type", modeType: "namespace", stringType: "string",
		numberType: "number", patternType: "regexp", commentType: "comment", operatorType: "operator",
	}
	tokenModifiers = []string{"declaration"}
)

var typesOfNames = [...]tokenType{
	index.Token: tokenNameType, index.Nonterminal: nonterminalType, index.Template: templateType, index.Parameter: parameterType,
	index.Label: variableType, index.Member: tagType, index.Mode: modeType, index.Fragment: templateType,
}

// An encoder writes tokens in the protocol's relative form.
type encoder struct {
	*query
	data     []uint32
	previous protocol.Position
}

// semanticTokens colours the grammar, and the references in its actions. It leaves
// Go code to the editor's own rules.
func (q *query) semanticTokens() (any, error) {
	e := &encoder{query: q, data: []uint32{}}
	for _, node := range q.tree.Nodes {
		if touches(node.Span, q.within) {
			for leaf := range q.tree.Leaves(node.Span) {
				e.leaf(leaf)
			}
		}
	}
	return protocol.SemanticTokens{Data: e.data}, nil
}

func (e *encoder) leaf(leaf syntax.Leaf) {
	switch leaf.Type {
	case syntax.Name, syntax.Head:
		if o := e.names.OccurrenceAt(leaf.Start); o != nil && o.Start == leaf.Start {
			e.add(leaf.Span, typesOfNames[o.Name.Kind], o.Role == index.Definition)
		}
	case syntax.Directive, syntax.Foreign, syntax.LexerWord, syntax.Mark:
		e.add(leaf.Span, keywordType, false)
	case syntax.Literal, syntax.String:
		e.add(leaf.Span, stringType, false)
	case syntax.Number:
		e.add(leaf.Span, numberType, false)
	case syntax.Tag, syntax.Type:
		e.add(leaf.Span, tagType, false)
	case syntax.Label:
		e.add(syntax.Span{Start: leaf.Start + len("["), End: leaf.End - len("]")}, variableType, true)
	case syntax.Pattern:
		e.add(leaf.Span, patternType, false)
	case syntax.Comment:
		e.add(leaf.Span, commentType, false)
	case syntax.Repeat:
		e.add(leaf.Span, operatorType, false)
	case syntax.Code:
		if name := syntax.Arrow(e.tree.Text(leaf.Span)); name != "" {
			e.add(syntax.Span{Start: leaf.Start, End: leaf.Start + len("->")}, operatorType, false)
			e.add(syntax.Span{Start: leaf.End - len(name), End: leaf.End}, tagType, true)
		}
		for ref := range e.tree.Refs(leaf.Span) {
			e.add(ref.Span, variableType, false)
		}
	case syntax.Prologue, syntax.Epilogue:
		if e.text().Text[leaf.Start] == '%' {
			e.add(syntax.Span{Start: leaf.Start, End: min(leaf.Start+len("%{"), leaf.End)}, keywordType, false)
		}
		if leaf.Type == syntax.Prologue {
			e.add(syntax.Span{Start: leaf.End - len("%}"), End: leaf.End}, keywordType, false)
		}
	}
}

// add writes a token for each line of a span, since not every client takes longer ones.
func (e *encoder) add(span syntax.Span, kind tokenType, declares bool) {
	modifiers := uint32(0)
	if declares {
		modifiers = 1
	}
	t, start := e.text(), span.Start
	for line := range strings.Lines(t.Text[span.Start:span.End]) {
		if end := start + len(strings.TrimSuffix(line, "\n")); end > max(start, e.within.Start) && start < e.within.End {
			at := t.position(start)
			if at.Line != e.previous.Line {
				e.previous.Character = 0
			}
			e.data = append(e.data, at.Line-e.previous.Line, at.Character-e.previous.Character, uint32(t.units(end)-t.units(start)), uint32(kind), modifiers)
			e.previous = at
		}
		start += len(line)
	}
}
