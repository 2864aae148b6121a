package conflicts

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/spell"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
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
	dotColour   colour = "1;31"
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
	p.line(typeset.Pad("   "+label, labelWidth) + text)
}

// words is field for words that may take several lines.
func (p *page) words(label string, words []string) {
	for _, line := range typeset.Fill(words, pageWidth-labelWidth) {
		p.field(label, line)
		label = ""
	}
}

func (p *page) prose(label, text string) { p.words(label, strings.Split(text, " ")) }

// paintDot colours the dot among the words of an item or an example.
func (p *page) paintDot(words []string) []string {
	if i := slices.Index(words, spell.Dot); i >= 0 {
		words[i] = p.paint(dotColour, spell.Dot)
	}
	return words
}
