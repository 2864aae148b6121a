package format

import (
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
)

const (
	ruleIndent = "\t"
	restIndent = "\t  " // of an alternative's later lines, which start under the symbol after a bar

	// An action of one line that was written under its symbols joins them, unless the
	// line would grow wider than maxJoined columns. Then it becomes a block.
	maxJoined = 100
)

// alternative prints one, from its name, colon or bar on.
func (p *printer) alternative(words []word) {
	if words[0].is("|") {
		p.begin(words[0], ruleIndent)
		p.rightSide(words[0], words[1:])
		return
	}
	colon, body := p.head(words)
	if len(body) > 0 {
		body[0].inherit(colon)
		p.firstLine(&body[0])
		p.rightSide(colon, body)
	} else {
		p.pending = &colon
	}
}

// emptyFirstAlternative prepares the bar or semicolon that comes right after a colon.
// An /* empty */ between the two gets the line that the alternative would have had.
func (p *printer) emptyFirstAlternative(next *word) {
	next.inherit(*p.pending)
	if len(next.comments) > 0 && isShortComment(next.comments[0]) {
		next.comments[0].breaks = 1
	}
	p.pending, p.noBlank = nil, true
}

// head prints the left side and its colon. It returns the colon with the comments
// that stood in the head, which are still to be printed, and the words after it.
func (p *printer) head(words []word) (colon word, body []word) {
	var passed []word
	for ; !words[0].is(":"); words = words[1:] {
		switch w := words[0]; {
		case w.Type == syntax.Label:
			p.put("", w.text)
			passed = append(passed, word{comments: w.comments})
		case p.afterBareInline():
			p.follow(w, " ", "")
		default:
			p.begin(w, "")
		}
	}
	p.put("", ":")
	colon = words[0]
	colon.inherit(passed...)
	colon.breaks = 0
	return colon, words[1:]
}

// afterBareInline reports whether the head that comes next is that of %inline name: ...
func (p *printer) afterBareInline() bool {
	return p.previous.Kind == syntax.DeclarationNode && len(p.previous.words) == 1 && p.previous.words[0].text == "%inline"
}

// firstLine starts the line of a rule's first alternative, and prints the comments
// before its first word. A last /* comment */ goes on that line if it stands for the
// symbols, as before an action, or shared a line with the word.
func (p *printer) firstLine(first *word) {
	above, last := *first, len(first.comments)-1
	first.comments = nil
	if last >= 0 && isShortComment(above.comments[last]) && (first.breaks == 0 || first.Type == syntax.Code) {
		first.comments, above.comments = above.comments[last:], above.comments[:last]
		above.breaks, first.comments[0].breaks = first.comments[0].breaks, 0
	}
	p.noBlank = true
	p.comments(above, ruleIndent)
	p.newLine(ruleIndent, above.breaks > 1)
	first.breaks = 0
}

func isShortComment(c word) bool {
	return strings.HasPrefix(c.text, "/*") && !strings.Contains(c.text, "\n")
}

// rightSide prints symbols with the line ends that they had, and actions.
func (p *printer) rightSide(before word, words []word) {
	keepBreak := false // not before the first symbol, nor after the } of a block
	for i, w := range words {
		if w.Type == syntax.Code {
			keepBreak = !p.action(before, w, i == len(words)-1)
		} else {
			gap := separator(before, w)
			p.makeRoom(w, restIndent, keepBreak && (gap != "" || before.is("(") || w.is(")")))
			p.put(gap, w.text)
			keepBreak = keepBreak || w.Type != syntax.Label
		}
		before = w
	}
}

func (p *printer) action(before, w word, isLast bool) (isBlock bool) {
	p.makeRoom(w, ruleIndent, false)
	text := p.code.statements(w, 1, false)
	if l := p.page.last(); w.breaks > 0 && l.hasTokens && !strings.Contains(text, "\n") && l.width()+typeset.Width(text) > maxJoined {
		text = p.code.statements(w, 1, true)
	}
	switch {
	case before.Type == syntax.Tag && len(w.comments) == 0:
		p.put("", text)
	case isLast:
		p.putCell(actionColumn, text)
	default:
		p.put(" ", text)
	}
	return strings.Contains(text, "\n")
}
