package format

import (
	"strings"

	"github.com/gaur-yacc/gaur/internal/text/typeset"
)

// A cell that would start beyond column maxAligned is left out of its column, so that
// one long line does not push its neighbours' actions and comments out of sight.
const maxAligned = 64

// A column says which cells of neighbouring lines are aligned with one another.
type column uint8

const (
	leadColumn    column = iota // what a line begins with
	symbolsColumn               // the symbols after a tag
	aliasColumn                 // the number or alias of a line's only token, or the pattern of a %fragment
	lexerColumn                 // each part of a lexer's rule
	actionColumn
	commentColumn
)

type cell struct {
	column column
	text   []byte
}

// A line is one of the output or, if it holds a block of code or a long comment, several.
type line struct {
	indent     string
	margin     string // a sign in the first column, which takes the place of a space of the indent
	cells      []cell
	afterBlank bool
	tall       bool // it has line ends in it
	closed     bool // it ends in a // comment
	hasTokens  bool
	unaligned  bool // it has several alternatives, whose actions make no column
}

// A page gathers lines.
type page struct{ lines []line }

func (p *page) last() *line { return &p.lines[len(p.lines)-1] }

func (p *page) newLine(indent string, afterBlank bool) {
	p.lines = append(p.lines, line{indent: indent, afterBlank: afterBlank && len(p.lines) > 0})
}

// write adds text to the last cell, after a separator unless it is the line's first.
func (p *page) write(separator, text string) {
	l := p.last()
	if len(l.cells) == 0 {
		l.cells, separator = []cell{{column: leadColumn}}, ""
	}
	l.foldComment()
	c := &l.cells[len(l.cells)-1]
	c.text = append(append(c.text, separator...), text...)
	l.tall = l.tall || strings.Contains(text, "\n")
}

// writeCell begins a cell with text.
func (p *page) writeCell(c column, text string) {
	l := p.last()
	if len(l.cells) == 0 {
		c = leadColumn
	}
	l.foldComment()
	l.cells, l.tall = append(l.cells, cell{c, []byte(text)}), l.tall || strings.Contains(text, "\n")
}

// foldComment joins a comment to the cell before it, once it turns out not to end the line.
func (l *line) foldComment() {
	if last := len(l.cells) - 1; last > 0 && l.cells[last].column == commentColumn {
		l.foldLast()
	}
}

// unalign makes one cell of the line so far.
func (l *line) unalign() {
	for l.unaligned = true; len(l.cells) > 1; {
		l.foldLast()
	}
}

func (l *line) foldLast() {
	last := len(l.cells) - 1
	l.cells[last-1].text = append(append(l.cells[last-1].text, ' '), l.cells[last].text...)
	l.cells = l.cells[:last]
}

// start returns what stands before the first cell.
func (l *line) start() string {
	switch {
	case l.margin == "":
		return l.indent
	case len(l.cells) == 0:
		return l.margin
	}
	return l.margin + strings.TrimPrefix(l.indent, " ")
}

// String aligns the lines and joins them.
func (p *page) String() string {
	var b strings.Builder
	for rest := p.lines; len(rest) > 0; {
		section := rest[:sectionLength(rest)]
		align(section)
		for _, l := range section {
			if l.afterBlank {
				b.WriteByte('\n')
			}
			b.WriteString(l.start())
			for i, c := range l.cells {
				if i > 0 {
					b.WriteByte(' ')
				}
				b.Write(c.text)
			}
			b.WriteByte('\n')
		}
		rest = rest[len(section):]
	}
	return b.String()
}

// sectionLength counts the first lines that are aligned together. A section ends at
// a blank line, a tall one, or a change of indentation.
func sectionLength(lines []line) int {
	n := 1
	for n < len(lines) && !lines[0].tall && !lines[n].tall && !lines[n].afterBlank && lines[n].indent == lines[0].indent {
		n++
	}
	return n
}

// align pads cells, so that those with the same column and the same number of cells
// before them start at the same place.
func align(section []line) {
	if len(section) == 1 {
		return
	}
	reached := make([]int, len(section)) // by each line, with the cells before the nth
	for n, more := 1, true; more; n++ {
		var starts [commentColumn + 1]int
		more = false
		for i, l := range section {
			if n < len(l.cells) {
				if reached[i] += typeset.Width(string(l.cells[n-1].text)) + 1; reached[i] <= maxAligned {
					starts[l.cells[n].column], more = max(starts[l.cells[n].column], reached[i]), true
				}
			}
		}
		for i, l := range section {
			if n < len(l.cells) && reached[i] < starts[l.cells[n].column] {
				start := starts[l.cells[n].column]
				l.cells[n-1].text = append(l.cells[n-1].text, strings.Repeat(" ", start-reached[i])...)
				reached[i] = start
			}
		}
	}
}
