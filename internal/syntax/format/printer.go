package format

import (
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// A printer puts words on a page.
type printer struct {
	tree   *syntax.File
	code   *codeFormatter
	layout layout
	page   page

	previous   part // the last that was printed
	afterBlock bool // the last alternative has an action of several lines
	wantBlank  bool // before the next line, whatever the text had
	noBlank    bool // the opposite, as at the top of a block, if no token comes first
}

func (p *printer) part(current part) {
	first := current.words[0]
	switch current.Kind {
	case syntax.DeclarationNode:
		p.declaration(current.Declaration, current.words)
	case syntax.RuleNode:
		p.alternative(current.words)
	case syntax.SemicolonNode:
		if p.previous.Kind == syntax.RuleNode {
			p.endRule(first)
		} else {
			p.follow(first, "", "\t")
		}
	case syntax.MarkNode:
		p.mark(first)
		p.wantBlank = true
	case syntax.EpilogueNode:
		p.mark(first)
		p.page.write("", p.code.epilogue(first))
	default:
		p.comments(first, "")
	}
	p.previous = current
}

func (p *printer) mark(w word) {
	p.comments(w, "")
	p.newLine("", true)
	p.put("", "%%")
}

func (p *printer) newLine(indent string, afterBlank bool) {
	p.page.newLine(indent, p.wantBlank || afterBlank && !p.noBlank)
	p.wantBlank, p.noBlank = false, false
}

// put adds a token to the line.
func (p *printer) put(separator, text string) {
	p.page.write(separator, text)
	p.page.last().hasTokens, p.noBlank = true, false
}

// putCell adds a token that is to be aligned.
func (p *printer) putCell(c column, text string) {
	p.page.writeCell(c, text)
	p.page.last().hasTokens, p.noBlank = true, false
}

// begin puts a word at the start of a line.
func (p *printer) begin(w word, indent string) {
	p.comments(w, indent)
	p.newLine(indent, w.breaks > 1)
	p.put("", w.text)
}

// closeBlock puts a word at the start of a line, with no blank line before it, and
// the comments before it inside the block that it closes.
func (p *printer) closeBlock(w word, inside, indent string) {
	p.comments(w, inside)
	p.newLine(indent, false)
	p.put("", w.text)
}

// follow puts a word on the line, unless a comment forces it onto a new one with an indent.
func (p *printer) follow(w word, separator, indent string) {
	if p.makeRoom(w, indent, false); len(w.comments) > 0 {
		separator = " "
	}
	p.put(separator, w.text)
}

// makeRoom prints the comments before a word. It then starts a line if they call for
// that, or if keepBreak is set and the word had a line end before it.
func (p *printer) makeRoom(w word, indent string, keepBreak bool) {
	p.comments(w, indent)
	if l := p.page.last(); l.closed || w.breaks > 0 && (keepBreak || !l.hasTokens) {
		p.newLine(indent, w.breaks > 1 && keepBreak)
	}
}

// comments prints those before a word. One that began a line does so still, with an indent.
func (p *printer) comments(w word, indent string) {
	for _, c := range w.comments {
		if c.breaks > 0 || len(p.page.lines) == 0 || p.page.last().closed {
			p.newLine(indent, c.breaks > 1)
		}
		l := p.page.last()
		switch text := trimLineEnds(c.text); {
		case len(l.cells) == 0 && l.margin == "":
			p.page.write("", p.moveComment(c, text, l.indent))
		case len(l.cells) == 0, len(l.cells) == 1 && string(l.cells[0].text) == "|": // as in | /* empty */
			p.page.write(" ", text)
		default:
			p.page.writeCell(commentColumn, text)
		}
		l.closed = strings.HasPrefix(c.text, "//")
	}
}

// moveComment makes the later lines of a comment move along with its first, which
// gets an indent. If they were indented in another way, only a column of stars moves.
func (p *printer) moveComment(c word, text, indent string) string {
	if !strings.Contains(text, "\n") {
		return text
	}
	before := p.tree.Source.Text[:c.Start]
	old := before[strings.LastIndexByte(before, '\n')+1:]
	if moved, ok := reindent(text, old, indent); ok || old == indent {
		return moved
	}
	lines := strings.Split(text, "\n")
	for i, l := range lines[1:] {
		if l = strings.TrimLeft(l, " \t"); !strings.HasPrefix(l, "*") {
			return text
		}
		lines[i+1] = indent + " " + l
	}
	return strings.Join(lines, "\n")
}

// reindent replaces the indent of all lines but the first, if they all have it.
func reindent(text, old, new string) (_ string, ok bool) {
	lines := strings.Split(text, "\n")
	for i, l := range lines[1:] {
		if rest, found := strings.CutPrefix(l, old); found && l != "" {
			lines[i+1] = new + rest
		} else if l != "" {
			return text, false
		}
	}
	return strings.Join(lines, "\n"), true
}

func trimLineEnds(text string) string {
	lines := strings.Split(text, "\n")
	for i, l := range lines {
		lines[i] = strings.TrimRight(l, " \t")
	}
	return strings.Join(lines, "\n")
}

// separator returns what stands between two words of a line.
func separator(before, w word) string {
	switch {
	case len(w.comments) > 0:
	case w.Type == syntax.Repeat, w.Type == syntax.Label, w.is(","), w.is(")"), before.is("("):
		return ""
	case before.End == w.Start && (before.Type == syntax.Name && w.is("(") || w.is("=") || before.is("=")):
		return "" // as written: name(x) is a call, where name (x) may be a symbol and a group
	}
	return " "
}
