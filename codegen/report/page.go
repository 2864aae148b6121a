package report

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	pageWidth  = 100
	labelWidth = 12 // of "   Example: "
)

// A colour is the parameter of an ANSI escape.
type colour string

const (
	bold        colour = "1"
	faint       colour = "2"
	pointColour colour = "1;31"
	fixColour   colour = "32"
	rivalColour colour = "36"
	ruleColour  colour = "33"
)

// A page gathers the text about conflicts.
type page struct {
	strings.Builder
	margin   string // begins every line
	coloured bool
}

func (p *page) paint(c colour, text string) string {
	if !p.coloured {
		return text
	}
	return "\x1b[" + string(c) + "m" + text + "\x1b[0m"
}

func (p *page) line(text string) {
	p.WriteString(strings.TrimRight(p.margin+text, " ") + "\n")
}

// field writes a line under a label, which may be "".
func (p *page) field(label, text string) {
	if label != "" {
		label += ":"
	}
	p.line(pad("   "+label, labelWidth) + text)
}

// words is field for words that may take several lines.
func (p *page) words(label string, words []string) {
	for len(words) > 0 {
		n, used := 1, labelWidth+width(words[0])
		for ; n < len(words) && used+1+width(words[n]) <= pageWidth; n++ {
			used += 1 + width(words[n])
		}
		p.field(label, strings.Join(words[:n], " "))
		label, words = "", words[n:]
	}
}

func (p *page) prose(label, text string) { p.words(label, strings.Split(text, " ")) }

// width returns the columns that text takes on a terminal, where an escape takes none.
func width(text string) (n int) {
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

func pad(text string, to int) string { return text + strings.Repeat(" ", max(to-width(text), 0)) }

// printable keeps a grammar's control characters away from the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return utf8.RuneError
		}
		return r
	}, text)
}
