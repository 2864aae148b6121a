// Package typeset arranges text for a terminal, in columns and wrapped lines.
//
// The functions that write take a bufio.Writer, which keeps the first error for
// Flush. The package imports nothing of gaur, so any other may use it.
package typeset

import (
	"bufio"
	"fmt"
	"strings"
	"unicode"
)

// Gap stands between two columns.
const Gap = "  "

// Width returns the number of columns that text takes on a terminal. An ANSI
// colour escape takes none.
func Width(text string) (n int) {
	inEscape := false
	for _, r := range text {
		switch {
		case r == '\x1b' || inEscape:
			inEscape = r != 'm'
		case r < 0x300:
			n++
		case unicode.Is(unicode.Mn, r):
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul):
			n += 2
		default:
			n++
		}
	}
	return n
}

// Pad adds spaces after text up to a width.
func Pad(text string, width int) string { return text + spaces(width-Width(text)) }

// PadLeft adds spaces before text up to a width.
func PadLeft(text string, width int) string { return spaces(width-Width(text)) + text }

func spaces(n int) string { return strings.Repeat(" ", max(n, 0)) }

// Printable spells out the control characters that a grammar's literals may hold.
func Printable(text string) string {
	unprintable := func(r rune) bool { return unicode.IsControl(r) || r == 0xfeff || r == 0xfffe || r == 0xffff }
	if !strings.ContainsFunc(text, unprintable) {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		if unprintable(r) {
			fmt.Fprintf(&b, `\u%04x`, r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// Fill joins words with spaces into lines of a width. A longer word gets a line
// to itself.
func Fill(words []string, width int) (lines []string) {
	for len(words) > 0 {
		n, used := 1, Width(words[0])
		for ; n < len(words); n++ {
			if used += 1 + Width(words[n]); used > width {
				break
			}
		}
		lines, words = append(lines, strings.Join(words[:n], " ")), words[n:]
	}
	return lines
}

// Hang writes lead and then the words, whose further lines start under the first.
func Hang(w *bufio.Writer, lead string, words []string, width int) {
	if len(words) == 0 {
		Line(w, lead)
	}
	indent := min(Width(lead), width/2)
	if indent < Width(lead) && len(words) > 0 {
		Line(w, lead)
		lead = spaces(indent)
	}
	for _, line := range Fill(words, width-indent) {
		Line(w, lead+line)
		lead = spaces(indent)
	}
}

// Line writes text without its trailing spaces, and ends the line.
func Line(w *bufio.Writer, text string) {
	w.WriteString(strings.TrimRight(text, " "))
	w.WriteByte('\n')
}

// ColumnWidths returns the width of the widest cell in each column.
func ColumnWidths(rows [][]string) []int {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], Width(cell))
		}
	}
	return widths
}

// Join pads cells to the widths of their columns, and joins them.
func Join(cells []string, widths []int) string {
	padded := make([]string, len(cells))
	for i, cell := range cells {
		padded[i] = Pad(cell, widths[i])
	}
	return strings.Join(padded, Gap)
}

// Count returns n and a noun, in the plural unless n is 1: "1 state", "2
// clashes".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	if strings.HasSuffix(noun, "sh") {
		noun += "e"
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
