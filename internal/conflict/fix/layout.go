package fix

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/source"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// The functions here add and remove text so that comments and layout survive.

// indentation returns what stands before an offset on its line, and whether that is only space.
func (d *draft) indentation(offset int) (text string, isBlank bool) {
	text = d.text()[strings.LastIndexByte(d.text()[:offset], '\n')+1 : offset]
	return text, strings.TrimLeft(text, " \t") == ""
}

// lineEnd returns the offset after the end of the line, and whether only space
// and comments come between offset and there.
func (d *draft) lineEnd(offset int) (end int, isBlank bool) {
	for text := d.text(); offset < len(text); {
		switch rest := text[offset:]; {
		case rest[0] == '\n':
			return offset + 1, true
		case rest[0] == ' ' || rest[0] == '\t':
			offset++
		case strings.HasPrefix(rest, "//"):
			offset += len(strings.SplitN(rest, "\n", 2)[0])
		case strings.HasPrefix(rest, "/*"):
			offset, _ = syntax.SkipGoText(text, offset)
		default:
			return offset, false
		}
	}
	return offset, false
}

// addLineAfter adds a line after the text that ends at an offset, and after any comment on that.
func (d *draft) addLineAfter(s *step, offset int, line string) {
	if end, isBlank := d.lineEnd(offset); isBlank {
		s.insert(end, line+"\n")
	} else {
		s.insert(end, "\n"+line+"\n")
	}
}

func (d *draft) addLineBefore(s *step, offset int, line string) {
	if indent, isBlank := d.indentation(offset); isBlank {
		s.insert(offset-len(indent), indent+line+"\n")
	} else {
		s.insert(offset, "\n"+line+"\n")
	}
}

// declare adds a line after the last declaration, and says so.
func (d *draft) declare(s *step, line string) {
	s.say("add ", typeset.Printable(line), "")
	mark := slices.IndexFunc(d.tree.Nodes, func(n syntax.Node) bool { return n.Kind == syntax.MarkNode })
	for _, node := range slices.Backward(d.tree.Nodes[:max(mark, 0)]) {
		if node.Kind != syntax.BlankNode {
			d.addLineAfter(s, node.End, line)
			return
		}
	}
	d.addLineBefore(s, d.tree.Nodes[max(mark, 0)].Start, line)
}

// declareLike gives a new nonterminal the tag of another.
func (d *draft) declareLike(s *step, name string, other spec.SymbolID) {
	switch tag := d.g.Symbols[other].Tag; {
	case tag.Member != "":
		d.declare(s, "%type <"+tag.Member+"> "+name)
	case tag.Type != "":
		d.declare(s, "%type <"+tag.Type+"> "+name)
	}
}

// endOfRule returns the end of the alternatives that a is among, with their semicolon.
func (d *draft) endOfRule(a *alternative) int {
	for d.next(a) != nil {
		a = d.next(a)
	}
	if after := syntax.SkipBlank(d.text(), a.End); strings.HasPrefix(d.text()[after:], ";") {
		return after + 1
	}
	return a.End
}

// comments returns those in a part of the text, outside actions, each followed by
// a space or by the line end that it needs.
func (d *draft) comments(span syntax.Span) string {
	var kept strings.Builder
	for leaf := range d.tree.Leaves(span) {
		if text := d.tree.Text(leaf.Span); leaf.Type == syntax.Comment && strings.HasPrefix(text, "//") {
			kept.WriteString(strings.TrimSuffix(text, "\n") + "\n")
		} else if leaf.Type == syntax.Comment {
			kept.WriteString(text + " ")
		}
	}
	return kept.String()
}

// remove takes out a part of the text but for its comments, and puts in a remark,
// which may be "". A line that is left empty goes too.
func (d *draft) remove(s *step, span syntax.Span, remark string) {
	kept, text := d.comments(span), d.text()
	if remark != "" {
		kept = remark // which quotes them
	}
	indent, beginsLine := d.indentation(span.Start)
	after := len(text) - len(strings.TrimLeft(text[span.End:], " \t"))
	endsLine := strings.HasPrefix(text[after:], "\n")
	switch {
	case kept != "" && endsLine:
		kept, span.End = strings.TrimRight(kept, " \n"), after
	case kept != "", beginsLine && !endsLine:
		span.End = after
	case beginsLine:
		span = syntax.Span{Start: span.Start - len(indent), End: after + 1}
	default:
		span.Start -= len(indent) - len(strings.TrimRight(indent, " \t"))
	}
	s.replace(span, kept)
}

// removeAlternative deletes an alternative. With a reason, it leaves it in a comment.
func (d *draft) removeAlternative(s *step, a *alternative, reason string) {
	if name := d.soleImport(a); name != "" {
		s.doubt = "Check whether " + name + " needs an import that only this action uses, which has to go too."
	}
	span := a.Span
	if next := d.next(a); a.Head.Type == syntax.Head && next == nil {
		span.End = d.endOfRule(a)
	} else if a.Head.Type == syntax.Head { // the name stays, for the next one
		span = syntax.Span{Start: d.separator(a).End, End: next.Start + len("|")}
		if kept := d.comments(span); reason != "" {
			s.replace(span, " "+commentOut(reason, d.tree.Text(span)))
		} else {
			s.replace(span, strings.TrimRight(" "+kept, " "))
		}
		return
	}
	if reason != "" {
		reason = commentOut(reason, d.tree.Text(span))
	}
	d.remove(s, span, reason)
}

// commentOut returns a comment that holds a reason and some text.
func commentOut(reason, text string) string {
	text = reason + ": " + strings.TrimSpace(text)
	if !strings.Contains(text, "*/") {
		return "/* " + text + " */ "
	}
	return "// " + strings.ReplaceAll(text, "\n", "\n// ") + "\n"
}

// addPrec gives an alternative a %prec, and says so.
func (d *draft) addPrec(s *step, a *alternative, token string) {
	s.say("add ", "%prec "+typeset.Printable(token), " to "+a.String())
	at := d.separator(a).End
	for i := range a.elements {
		if e := &a.elements[i]; e != a.action {
			at = e.End
		}
	}
	text := " %prec " + token
	if rest := d.text()[at:]; rest != "" && !strings.ContainsAny(rest[:1], " \t\n;") {
		text += " "
	}
	s.insert(at, text)
}

// rename makes an operand another symbol. An action that calls it by name keeps that name.
func (d *draft) rename(s *step, a *alternative, operand int, name string) {
	e := a.operands[operand]
	if e.Label.Type == 0 && d.usesName(a, e.Symbol.Value) {
		name += "[" + e.Symbol.Value + "]"
	}
	s.replace(d.tree.SpanOf(e.Symbol), name)
}

// moveBefore moves an alternative, with the edits that a step has made in it, and
// with a comment that ends its line.
func (d *draft) moveBefore(s *step, a, other *alternative) {
	start, end := d.separator(a).End, a.End
	body := d.text()[start:end]
	isInside := func(e source.Edit) bool { return start <= e.Start && e.End <= end }
	for _, e := range slices.Backward(s.edits) { // there is one %prec at most
		if isInside(e) {
			body = body[:e.Start-start] + e.Text + body[e.End-start:]
		}
	}
	s.edits = slices.DeleteFunc(s.edits, isInside)

	bar, after := d.separator(other), " |"
	indent, beginsLine := d.indentation(bar.Start)
	own, standsAlone := d.indentation(a.Start)
	lineEnd, endsLine := d.lineEnd(end)
	switch {
	case standsAlone && endsLine && d.tree.Text(d.separator(a)) == "|":
		s.replace(syntax.Span{Start: a.Start - len(own), End: lineEnd}, "")
		after = d.text()[end:lineEnd] + own + "|"
	case beginsLine:
		after = "\n" + indent + "|"
		fallthrough
	default:
		d.removeAlternative(s, a, "")
	}
	s.insert(bar.End, body+after)
}
