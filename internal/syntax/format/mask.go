package format

import (
	"strings"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// A mask hides from gofmt what is not Go. Each such piece becomes a name that is as
// wide, so that what gofmt aligns stays aligned: $<n>1 becomes a marker and four
// underscores. The marker is a letter that the code does not have. gofmt keeps
// names in order, so the nth marker in its output is the nth piece.
type mask struct {
	code   string
	marker string
	pieces []string
}

func newMask(code string, hidden []syntax.Span) mask {
	if len(hidden) == 0 {
		return mask{code: code}
	}
	m := mask{marker: unusedLetter(code)}
	var b strings.Builder
	done := 0
	for _, span := range hidden {
		piece := code[span.Start:span.End]
		b.WriteString(code[done:span.Start] + m.nameFor(piece))
		m.pieces, done = append(m.pieces, piece), span.End
	}
	m.code = b.String() + code[done:]
	return m
}

func (m mask) nameFor(piece string) string {
	return m.marker + strings.Repeat("_", utf8.RuneCountInString(piece)-1)
}

// unusedLetter prefers a short one, since gofmt measures some widths in bytes.
func unusedLetter(code string) string {
	for _, letter := range "QZJKWʘ" {
		if !strings.ContainsRune(code, letter) {
			return string(letter)
		}
	}
	longest := 0
	for run := range strings.FieldsFuncSeq(code, func(r rune) bool { return r != 'ʘ' }) {
		longest = max(longest, len(run))
	}
	return "ʖ" + strings.Repeat("ʘ", longest/len("ʘ")+1)
}

// restore puts the pieces back into formatted code.
func (m mask) restore(formatted string) string {
	var b strings.Builder
	for _, piece := range m.pieces {
		before, after, _ := strings.Cut(formatted, m.nameFor(piece))
		b.WriteString(before + piece)
		formatted = after
	}
	return b.String() + formatted
}

// writtenOffset turns an offset in the masked code into one in the code as it is written.
func (m mask) writtenOffset(offset int) int {
	before := m.code[:min(max(offset, 0), len(m.code))]
	for _, piece := range m.pieces[:min(strings.Count(before, m.marker), len(m.pieces))] {
		offset += len(piece) - len(m.nameFor(piece))
	}
	return offset
}
