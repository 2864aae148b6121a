package fix

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/spec"
)

// A ladder is the author's precedence lines, and what a step adds among them. It
// never moves a token that has a level, so all that the author has settled stays so.
type ladder struct {
	*draft
	lines []rung // the author's, loosest first
	added []rung // new lines, loosest first among those with the same place
}

// A rung is a precedence line.
type rung struct {
	level       int                 // of an author's line
	declaration *syntax.Declaration // likewise
	place       int                 // of a new line: how many of the author's come before it
	order       int                 // among the new lines of one place
	directive   string
	tokens      []spec.SymbolID // to be added
	names       []string        // of tokens that are to be made up
}

func newLadder(d *draft) *ladder {
	l := &ladder{draft: d}
	for _, symbol := range d.g.Symbols[:d.g.NumTokens] {
		p := symbol.Precedence
		if p.Level == 0 || l.lineOf(p.Level) >= 0 {
			continue
		}
		for _, x := range d.tree.Declarations {
			if at := d.offset(p.Pos); x.Symbols != nil && x.Span.Start <= at && at < x.End {
				l.lines = append(l.lines, rung{level: p.Level, declaration: x, directive: x.Symbols.Directive.Value})
			}
		}
	}
	slices.SortFunc(l.lines, func(a, b rung) int { return a.level - b.level })
	return l
}

// lineOf returns the index of the author's line that has a level, or -1.
func (l *ladder) lineOf(level int) int {
	return slices.IndexFunc(l.lines, func(r rung) bool { return r.level == level })
}

// newLine returns the new line of a place and an order, which it adds if need be.
func (l *ladder) newLine(place, order int, directive string) *rung {
	i, found := slices.BinarySearchFunc(l.added, rung{place: place, order: order}, func(a, b rung) int { return cmp.Or(a.place-b.place, a.order-b.order) })
	if !found {
		l.added = slices.Insert(l.added, i, rung{place: place, order: order, directive: directive})
	}
	return &l.added[i]
}

// isRanked reports whether a token has a level, or is to get one.
func (l *ladder) isRanked(token spec.SymbolID) bool {
	holds := func(r rung) bool { return slices.Contains(r.tokens, token) }
	return l.level(token) != 0 || slices.ContainsFunc(l.lines, holds) || slices.ContainsFunc(l.added, holds)
}

func (d *draft) level(token spec.SymbolID) int { return d.g.Symbols[token].Precedence.Level }

// unrankedAlternative returns the text of a rule, if a %prec there would override nothing.
func (d *draft) unrankedAlternative(id spec.RuleID) *alternative {
	a := d.alternativeOf(id)
	if a == nil || !slices.Contains(a.rules, id) || slices.ContainsFunc(a.rules, func(id spec.RuleID) bool {
		return d.level(d.g.Rules[id].PrecToken) != 0 || d.g.Rules[id].PrecPos != spec.Pos{}
	}) {
		return nil
	}
	return a
}

// words spells what a line is to get, at an offset. An alias will do only after its declaration.
func (l *ladder) words(r rung, offset int) string {
	var words []string
	for _, token := range r.tokens {
		symbol := l.g.Symbols[token]
		if symbol.Alias != "" && symbol.AliasIsSpelling && strings.Count(l.text()[:offset], symbol.Alias) > 0 && l.offset(symbol.Pos) < offset {
			words = append(words, symbol.Alias)
		} else {
			words = append(words, symbol.Name)
		}
	}
	return strings.Join(append(words, r.names...), " ")
}

// title names one of the author's lines by its beginning.
func (l *ladder) title(r rung) string {
	i := slices.IndexFunc(r.declaration.Symbols.Entries, func(e *syntax.SymbolEntry) bool { return e.Symbol.Type != 0 })
	return typeset.Printable("the line of " + r.declaration.Symbols.Entries[i].Symbol.Value)
}

// write adds the edits to a step.
func (l *ladder) write(s *step) {
	for _, r := range l.lines {
		if words := l.words(r, r.declaration.End); words != "" {
			s.insert(r.declaration.End, " "+words)
			s.say("add ", typeset.Printable(words), " to "+l.title(r))
		}
	}
	for i, r := range l.added {
		var line, where string
		switch {
		case len(l.lines) == 0:
			l.declare(s, r.directive+" "+l.words(r, l.tree.Mark.Pos.Offset))
			if i > 0 {
				s.changes[len(s.changes)-1].After = " after that"
			}
			continue
		case r.place == 0:
			first := l.lines[0].declaration
			line, where = r.directive+" "+l.words(r, first.Span.Start), " before "+l.title(l.lines[0])
			l.addLineBefore(s, first.Span.Start, line)
		default:
			previous := l.lines[r.place-1]
			line, where = r.directive+" "+l.words(r, previous.declaration.End), " after "+l.title(previous)
			indent, isBlank := l.indentation(previous.declaration.Span.Start)
			if !isBlank {
				indent = ""
			}
			l.addLineAfter(s, previous.declaration.End, indent+line)
		}
		if i > 0 && l.added[i-1].place == r.place {
			where = " after that"
		}
		s.say("add ", typeset.Printable(line), where)
	}
}
