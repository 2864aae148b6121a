package format

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
)

func (p *printer) declaration(d *syntax.Declaration, words []word) {
	if d.Prologue.Type != 0 {
		words[0].text = p.code.declarations(words[0], "%{", "%}")
	}
	p.begin(words[0], "")
	switch {
	case d.Symbols != nil:
		p.symbolList(words)
	case d.Lexer != nil:
		p.lexer(words)
	default:
		for i := 1; i < len(words); i++ {
			w, gap := words[i], separator(words[i-1], words[i])
			if w.Type == syntax.Code {
				w.text = p.codeOf(d, w)
			} else if d.Template != nil && w.is("(") {
				gap = ""
			}
			p.follow(w, gap, "\t")
		}
	}
}

// codeOf returns the code of a declaration, with its braces.
func (p *printer) codeOf(d *syntax.Declaration, w word) string {
	switch {
	case d.Union != nil:
		return p.code.fields(w, 0)
	case d.Code != nil:
		return p.code.declarations(w, "{", "}")
	case d.InitialAction.Type != 0, d.AfterReduce.Type != 0:
		return p.code.statements(w, 0)
	}
	return braced(w.text) // the value of a %define, say, which is no whole piece of Go
}

// symbolList prints the words after a directive such as %token, on the lines that they had.
func (p *printer) symbolList(words []word) {
	lineStart := 0
	for i := 1; i < len(words); i++ {
		w, lines := words[i], len(p.page.lines)
		p.makeRoom(w, "\t", !w.is(",") && (i > 1 || w.Type != syntax.Tag))
		if len(p.page.lines) > lines {
			lineStart = i
		}
		switch before := words[lineStart:i]; {
		case len(before) == 2 && lineStart == 0 && before[1].Type == syntax.Tag && !w.is(","):
			p.putCell(symbolsColumn, w.text)
		case isOnlySymbol(before) && isAliasOrNumber(words[i:]):
			p.putCell(aliasColumn, w.text)
		default:
			p.put(separator(words[i-1], w), w.text)
		}
	}
}

// isOnlySymbol reports whether the words of a line so far end in its first symbol, a name.
func isOnlySymbol(line []word) bool {
	last := len(line) - 1
	return 0 <= last && last <= 2 && line[last].Type == syntax.Name && !slices.ContainsFunc(line[:last], word.isSymbol)
}

// isAliasOrNumber reports whether the rest of a line is a number, a string, or both.
func isAliasOrNumber(rest []word) bool {
	n := 0
	if rest[n].Type == syntax.Number {
		n++
	}
	if n < len(rest) && rest[n].Type == syntax.String {
		n++
	}
	return n > 0 && (n == len(rest) || rest[n].breaks > 0 && rest[n].isSymbol())
}

// lexer prints the block of a %lexer, with a line for each rule.
func (p *printer) lexer(words []word) {
	depth, before := 0, words[0]
	for i := 1; i < len(words); i++ {
		semicolons := i
		for words[i].is(";") {
			i++
		}
		w, indent := words[i], strings.Repeat("\t", depth)
		w.inherit(words[semicolons:i]...)
		switch {
		case w.Type == syntax.Brace && w.text == "{":
			p.follow(w, " ", indent)
			depth, p.noBlank = depth+1, true
		case w.Type == syntax.Brace:
			p.closeBlock(w, indent, indent[1:])
			depth--
		case w.is("("), w.is(")"), before.is("("):
			p.follow(w, "", indent+"\t")
		case before.text == "%mode", before.text == "%fragment":
			p.follow(w, " ", indent+"\t")
		case before.text == "%state":
			w.text = p.code.fields(w, depth)
			p.follow(w, " ", indent)
		case w.Type == syntax.Code:
			p.makeRoom(w, indent, false)
			p.putCell(lexerColumn, p.code.statements(w, depth))
		case w.Type == syntax.Pattern && words[i-2].text == "%fragment":
			p.makeRoom(w, indent+"\t", false)
			p.putCell(aliasColumn, w.text)
		case w.Type == syntax.Pattern, w.text == "%push", w.text == "%pop":
			p.makeRoom(w, indent+"\t", false)
			p.putCell(lexerColumn, w.text)
		default:
			p.begin(w, indent)
		}
		before = w
	}
}
