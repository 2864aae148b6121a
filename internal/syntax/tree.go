package syntax

import (
	"iter"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/internal/text/spelling"
)

// A File is the tree of a whole text, however broken that is.
type File struct {
	Source *source.File

	// Nodes holds all of the text in order, with no gap and no overlap.
	Nodes []Node

	// The same, sorted by kind.
	Declarations []*Declaration
	Rules        []*Rule // but for those of a %rule
	Mark         Token   // the first %%
	Epilogue     Token   // all that follows the second %%

	Errors []Error

	// Truncated reports that an error hid the rest of the text, so that
	// nothing can be concluded from what is missing.
	Truncated bool

	// Skipped holds the names that a syntax error kept from being declared.
	Skipped map[string]bool

	tokens  []Token
	wrapped map[int]Span // by offset, the tokens that stand inside signs of their own, as in _("x")
}

// An Error is a mistake in the syntax.
type Error struct {
	Offset  int
	Message string
	Hint    spelling.Hint // what is to follow the message
}

// A Span is Source.Text[Start:End].
type Span struct{ Start, End int }

// A Node is one of the parts that a file is a list of.
type Node struct {
	Kind NodeKind
	Span
	Declaration *Declaration // of a DeclarationNode
	Rule        *Rule        // of a RuleNode
}

// A NodeKind says what a Node is.
type NodeKind uint8

// The kinds of Node.
const (
	BlankNode NodeKind = iota // spaces and comments
	DeclarationNode
	RuleNode // one alternative, from its name or bar on
	SemicolonNode
	MarkNode
	EpilogueNode
	ErrorNode // text that could not be read
)

// A Leaf is a token, or a stretch of the text between two tokens.
type Leaf struct {
	Type lexer.TokenType
	Span
}

// Text returns a part of the decoded text.
func (f *File) Text(s Span) string { return f.Source.Text[s.Start:s.End] }

// SpanOf returns the text of a token, with the braces or marks around code.
func (f *File) SpanOf(t Token) Span {
	text, start := f.Source.Text, t.Pos.Offset
	end := start + len(t.Value)
	if span, ok := f.wrapped[start]; ok {
		return span
	}
	switch t.Type {
	case Code:
		if start > 0 && text[start-1] == '{' { // and not = statement;
			return Span{start - 1, end + 1}
		}
	case Prologue:
		return Span{start - len("%{"), end + len("%}")}
	case Epilogue:
		return Span{len(strings.TrimSuffix(strings.TrimSuffix(text[:start], "%"), "%")), end}
	case Directive: // whose value may be another spelling
		if strings.HasPrefix(text[start:], "%=") {
			return Span{start, start + len("%=")}
		}
		return Span{start, NameEnd(text, start+1, true)}
	case Other:
		if !strings.HasPrefix(text[start:], t.Value) { // put in to get past an error
			return Span{start, start}
		}
	}
	return Span{start, end}
}

// Leaves yields all of the text of a node or an element, in order.
func (f *File) Leaves(s Span) iter.Seq[Leaf] {
	return func(yield func(Leaf) bool) {
		next, _ := slices.BinarySearchFunc(f.tokens, s.Start, func(t Token, offset int) int { return t.Pos.Offset - offset })
		for at := s.Start; at < s.End; {
			token := Span{s.End, s.End}
			if next < len(f.tokens) && f.SpanOf(f.tokens[next]).Start < s.End {
				token = f.SpanOf(f.tokens[next])
			}
			var leaf Leaf
			if at < token.Start {
				leaf = f.leafBetweenTokens(at, token.Start)
			} else {
				leaf, next = Leaf{f.tokens[next].Type, Span{at, min(token.End, s.End)}}, next+1
			}
			if leaf.End > at && !yield(leaf) {
				return
			}
			at = max(at, leaf.End)
		}
	}
}

// leafBetweenTokens returns the run of spaces, the comment or the other text that begins at start.
func (f *File) leafBetweenTokens(start, limit int) Leaf {
	text, end := f.Source.Text[:limit], start+1
	if isComment(text[start:]) {
		end, _ = SkipGoText(text, start)
		return Leaf{Comment, Span{start, end}}
	}
	for end < limit && isSpace(text[end]) == isSpace(text[start]) && !isComment(text[end:]) {
		end++
	}
	if isSpace(text[start]) {
		return Leaf{Space, Span{start, end}}
	}
	return Leaf{Ignored, Span{start, end}}
}

// Print returns the file that the tree was read from, byte for byte.
func (f *File) Print() []byte {
	before, after := f.Source.Margins()
	data := slices.Clone(before)
	for _, node := range f.Nodes {
		for leaf := range f.Leaves(node.Span) {
			data = append(data, f.Source.Bytes(leaf.Start, leaf.End)...)
		}
	}
	return append(data, after...)
}

// add appends a node, and before it one for any text that lies between.
func (f *File) add(node Node) {
	node.Start = max(node.Start, f.cover(node.Start))
	if node.End > node.Start {
		f.Nodes = append(f.Nodes, node)
	}
}

// cover makes sure that the nodes reach an offset, and returns how far they reach.
func (f *File) cover(offset int) (end int) {
	if len(f.Nodes) > 0 {
		end = f.Nodes[len(f.Nodes)-1].End
	}
	if end >= offset {
		return end
	}
	blank := SkipBlank(f.Source.Text[:offset], end)
	if blank > end {
		f.Nodes = append(f.Nodes, Node{Kind: BlankNode, Span: Span{end, blank}})
	}
	if blank < offset {
		f.Nodes = append(f.Nodes, Node{Kind: ErrorNode, Span: Span{blank, offset}})
	}
	return offset
}

// WordEnd returns the end of the name, literal, tag, reference or sign that begins at start.
func WordEnd(text string, start int) int {
	const longestTag = 200
	switch text[start] {
	case '\'', '"':
		end, _ := SkipGoText(text[:min(start+longestTag, len(text))], start)
		return end
	case '<':
		return start + max(strings.IndexByte(text[start:min(start+longestTag, len(text))], '>'), 0) + 1
	case '%':
		return NameEnd(text, start+1, true)
	case '$', '@':
		return max(NameEnd(text, start+1, false), digitsEnd(text, start+1))
	}
	end := max(NameEnd(text, start, false), digitsEnd(text, start))
	for end == start || end < len(text) && text[end]&0xC0 == 0x80 {
		end++
	}
	return end
}

func digitsEnd(text string, start int) int {
	return len(text) - len(strings.TrimLeft(text[start:], "0123456789"))
}
