package runtime // if yyWithTree

import (
	__yyfmt__ "fmt"
	__yysort__ "sort"
	__yystrings__ "strings"
)

// yyTreeSpan is a part of the text, as offsets in bytes. That of a node runs from its first token to its last.
type yyTreeSpan struct{ Start, End int }

func (s yyTreeSpan) span() yyTreeSpan { return s }

// yyTreeToken is a token in the tree, or a comment. One that is absent is zero.
type yyTreeToken struct {
	yyTreeSpan
	Text string
	Code int // the token's constant, or its character
}

// yyTreeNode is any node of the tree.
type yyTreeNode interface {
	span() yyTreeSpan
}

// yySpanOfNode returns the span of a node, which is zero for nil.
func yySpanOfNode(n yyTreeNode) yyTreeSpan {
	if yyIsNil(n) {
		return yyTreeSpan{}
	}
	return n.span()
}

// yySlicer is what a lexer of the user's implements to give tokens their text.
type yySlicer interface {
	Slice(start, end int) string
}

func yyTokenAt(lexer yyLexer, start, end, code int, spelling string) yyTreeToken {
	if yyWithScanner {
		if s, ok := lexer.(*yyScanner); ok && s.yyBase == 0 && uint(start) < uint(end) && uint(end) <= uint(len(s.yyText)) {
			return yyTreeToken{yyTreeSpan{start, end}, s.yyText[start:end], code}
		}
	}
	return yyUnusualToken(lexer, start, end, code, spelling)
}

func yyUnusualToken(lexer yyLexer, start, end, code int, spelling string) yyTreeToken {
	if code == 0 && start == end {
		return yyTreeToken{}
	}
	if yyWithScanner {
		if s := yyScannerOf(lexer); s != nil && 0 <= start && start < end && end <= s.yyEnd() {
			return yyTreeToken{yyTreeSpan{start, end}, s.yySlice(start, end), code}
		}
	}
	if slicer, ok := lexer.(yySlicer); ok && start < end {
		spelling = slicer.Slice(start, end)
	}
	return yyTreeToken{yyTreeSpan{start, end}, spelling, code}
}

// yyInspect calls visit for a node and then for those inside it, in the order of the text. It skips
// those inside a node for which visit returns false. It passes no tokens, and never nil.
func yyInspect(n yyTreeNode, visit func(yyTreeNode) bool) {
	for waiting := append(make([]yyTreeNode, 0, 64), n); len(waiting) > 0; {
		last := len(waiting) - 1
		n, waiting = waiting[last], waiting[:last]
		if _, isToken := n.(yyTreeToken); isToken || yyIsNil(n) || !visit(n) {
			continue
		}
		waiting = yyAppendChildren(waiting, n)
		for i, j := last, len(waiting)-1; i < j; i, j = i+1, j-1 {
			waiting[i], waiting[j] = waiting[j], waiting[i]
		}
	}
}

// yyInTextOrder sorts the children of a node whose rules have its fields in different orders.
func yyInTextOrder(nodes []yyTreeNode) {
	__yysort__.SliceStable(nodes, func(i, j int) bool {
		a, b := yySpanOfNode(nodes[i]), yySpanOfNode(nodes[j])
		return a.Start < b.Start || a.Start == b.Start && a.End < b.End
	})
}

// A yyField is one of a node, or an item of a list there.
type yyField struct {
	name  string
	value interface{}
	depth int
}

// yyDump returns a tree as text, with a line for each field. It leaves out the spans, absent nodes and tokens, empty lists and false.
func yyDump(n yyTreeNode) string {
	const deepest = 40 // or the text of a very deep tree would grow with the square of its size
	var text __yystrings__.Builder
	for waiting := []yyField{{value: n}}; len(waiting) > 0; {
		last := len(waiting) - 1
		field, word := waiting[last], ""
		waiting = waiting[:last]
		switch value := field.value.(type) {
		case nil:
			word = "nil"
		case yyTreeToken:
			word = __yyfmt__.Sprintf("%q", value.Text)
		case string:
			word = __yyfmt__.Sprintf("%q", value)
		case yyTreeNode:
			var fields []yyField
			if word = "nil"; !yyIsNil(value) {
				word, fields = yyFieldsOf(value)
			}
			for i := len(fields) - 1; i >= 0; i-- {
				if fields[i].depth = field.depth; field.depth < deepest {
					fields[i].depth++
				}
				waiting = append(waiting, fields[i])
			}
		default:
			word = __yyfmt__.Sprint(value)
		}
		if field.name != "" {
			text.WriteString(__yystrings__.Repeat("  ", field.depth) + field.name + ": ")
		}
		text.WriteString(word + "\n")
	}
	return text.String()
}
