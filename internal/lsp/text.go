package lsp

import (
	"sort"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/lsp/internal/protocol"
	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/spec"
)

// A text is a document as gaur reads it, with LF line ends and no byte-order mark.
// It turns gaur's offsets, which count bytes, into the protocol's positions and back.
type text struct {
	*source.File
	data    []byte // what File was decoded from
	lineEnd string // the document's own
	marks   int    // the byte-order marks that it begins with, which the client counts
	wide    []wideRune
}

// A wideRune is one that takes more bytes than units of UTF-16.
type wideRune struct {
	offset int
	excess int // of bytes over units, in it and all before it
}

func newText(content string) *text {
	t := &text{lineEnd: "\n"}
	if i := strings.IndexAny(content, "\r\n"); i >= 0 && content[i] == '\r' {
		if t.lineEnd = "\r"; strings.HasPrefix(content[i:], "\r\n") {
			t.lineEnd = "\r\n"
		}
	}
	t.marks = utf8.RuneCountInString(content[:len(content)-len(strings.TrimLeft(content, "\uFEFF"))])
	// source would take CR CR LF for one line end, where the protocol has two.
	t.data = []byte(strings.ReplaceAll(strings.ReplaceAll(content, "\r\n", "\n"), "\r", "\n"))
	t.File = source.NewFile(t.data)
	excess := 0
	for offset, r := range t.Text {
		if r >= utf8.RuneSelf {
			excess += utf8.RuneLen(r) - utf16.RuneLen(r)
			t.wide = append(t.wide, wideRune{offset, excess})
		}
	}
	return t
}

// units returns the length in UTF-16 of the text up to an offset.
func (t *text) units(offset int) int {
	if n := sort.Search(len(t.wide), func(i int) bool { return t.wide[i].offset >= offset }); n > 0 {
		return offset - t.wide[n-1].excess
	}
	return offset
}

func (t *text) position(offset int) protocol.Position {
	line, column := t.Position(offset)
	character := t.units(offset) - t.units(offset-column+1)
	if line == 1 {
		character += t.marks
	}
	return protocol.Position{Line: uint32(line - 1), Character: uint32(max(character, 0))}
}

func (t *text) offset(p protocol.Position) int {
	line := int(min(p.Line, spec.MaxFileSize)) + 1
	if line == 1 {
		p.Character -= min(p.Character, uint32(t.marks))
	}
	return t.Offset(line, 1) + offsetInContent(t.Line(line), protocol.Position{Character: p.Character})
}

func (t *text) rangeOf(s syntax.Span) protocol.Range {
	return protocol.Range{Start: t.position(s.Start), End: t.position(s.End)}
}

func (t *text) span(r protocol.Range) syntax.Span {
	start, end := t.offset(r.Start), t.offset(r.End)
	return syntax.Span{Start: min(start, end), End: max(start, end)}
}

func (t *text) spanBetween(start, end spec.Pos) syntax.Span {
	from := t.Offset(start.Line, start.Column)
	return syntax.Span{Start: from, End: max(from, t.Offset(end.Line, end.Column))}
}

// textEdits gives new text the document's line ends.
func (t *text) textEdits(edits []source.Edit) []protocol.TextEdit {
	list := make([]protocol.TextEdit, len(edits))
	for i, e := range edits {
		list[i] = protocol.TextEdit{Range: t.rangeOf(syntax.Span{Start: e.Start, End: e.End}), NewText: strings.ReplaceAll(e.Text, "\n", t.lineEnd)}
	}
	return list
}

// touches reports whether two spans overlap or meet.
func touches(a, b syntax.Span) bool { return a.Start <= b.End && b.Start <= a.End }
