package format

import (
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

// actionIndent is that of an action under its symbols, and of the } of a block.
const actionIndent = "\t"

// alternative prints one, from its name, colon or bar on.
func (p *printer) alternative(words []word) {
	words = p.head(words)
	sign, body := words[0], words[1:]
	leads := p.sign(sign, len(body) > 0 && body[0].continuesLine())
	p.noBlank = sign.is(":") && !leads
	if len(body) > 0 && !leads {
		p.makeRoom(body[0], p.layout.indent, true)
		body[0].comments, body[0].breaks = nil, 0
	}
	p.rightSide(sign, body)
}

// head prints any left side, and returns the words from the colon or bar on.
func (p *printer) head(words []word) []word {
	for ; !words[0].is(":") && !words[0].is("|"); words = words[1:] {
		switch w := words[0]; {
		case w.Type == syntax.Label:
			p.follow(w, "", p.layout.indent)
		case p.afterBareInline():
			p.follow(w, " ", "")
		default:
			p.begin(w, "")
		}
	}
	return words
}

// afterBareInline reports whether the head that comes next is that of %inline name: ...
func (p *printer) afterBareInline() bool {
	return p.previous.Kind == syntax.DeclarationNode && len(p.previous.words) == 1 && p.previous.words[0].text == "%inline"
}

// sign prints a rule's colon, bar or semicolon, and reports whether that leads a line.
// isFollowed says that an alternative begins on the sign's line.
func (p *printer) sign(w word, isFollowed bool) (leads bool) {
	p.comments(w, p.layout.indent)
	l := p.page.last()
	// After the } of a block, an alternative would be hard to find.
	if w.breaks > 0 || l.closed || !l.hasTokens || w.is("|") && isFollowed && p.afterBlock {
		p.newLine(p.layout.indent, w.breaks > 1 && w.is("|"))
		if l = p.page.last(); p.layout.inMargin {
			l.margin, l.hasTokens = w.text, true
		} else {
			p.put("", w.text)
		}
		return true
	}
	if w.is("|") && isFollowed {
		l.unalign()
	}
	if w.is(":") && len(w.comments) == 0 {
		p.put("", w.text)
	} else {
		p.put(" ", w.text)
	}
	return false
}

// endRule prints the semicolon after a rule. One without text has only the rule's last comments.
func (p *printer) endRule(semicolon word) {
	if semicolon.text == "" {
		p.comments(semicolon, p.layout.indent)
	} else {
		p.sign(semicolon, false)
	}
	p.noBlank = false
}

// rightSide prints symbols and actions, with the line ends that they had.
func (p *printer) rightSide(before word, words []word) {
	p.afterBlock = false
	for i, w := range words {
		if w.Type == syntax.Code {
			p.action(before, w, i == len(words)-1)
		} else {
			gap := separator(before, w)
			p.makeRoom(w, p.layout.indent+"  ", i > 0 && (gap != "" || before.is("(") || w.is(")")))
			p.put(gap, w.text)
		}
		before = w
	}
}

func (p *printer) action(before, w word, isLast bool) {
	p.makeRoom(w, actionIndent, before.Type != syntax.Tag)
	text := "-> " + syntax.Arrow(w.text)
	if syntax.Arrow(w.text) == "" {
		text = p.code.statements(w, 1)
	}
	switch {
	case before.Type == syntax.Tag && len(w.comments) == 0:
		p.put("", text)
	case isLast && !p.page.last().unaligned:
		p.putCell(actionColumn, text)
	default:
		p.put(" ", text)
	}
	p.afterBlock = p.afterBlock || strings.Contains(text, "\n")
}
