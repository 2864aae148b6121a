package fix

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/typeset"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// A ladder is the author's precedence lines, and what a step adds among them. It
// never moves a token that has a level, so all that the author has settled stays so.
type ladder struct {
	*draft
	lines  []*rung // loosest first
	lineOf map[spec.SymbolID]*rung
	precOf map[*alternative]*rung // of each %prec that is to be added
	precs  step                   // the edits for those
	marks  Levels
}

// A rung is a precedence line.
type rung struct {
	height      int                 // twice its index, so that an odd one lies between two lines
	declaration *syntax.Declaration // or nil, for a new line
	assoc       spec.Assoc
	rank        int // in the table of operators, or 0

	tokens []spec.SymbolID // to be added
	name   string          // of a token that is to be made up, or ""
}

// Levels is added precedence in the terms of package lalr/explain.
type Levels struct {
	Lowest, Highest string // the lines before and after the author's
	PrecRules       []spec.RuleID
	Prec            string

	isMore bool // than those terms can say
}

func newLadder(d *draft) *ladder {
	l := &ladder{draft: d, lineOf: map[spec.SymbolID]*rung{}, precOf: map[*alternative]*rung{}}
	for _, x := range d.tree.Declarations {
		line := &rung{declaration: x}
		for id := spec.SymbolID(0); x.Symbols != nil && d.g.IsToken(id); id++ {
			if p := d.g.Symbols[id].Precedence; p.Level != 0 && x.Span.Start <= d.offset(p.Pos) && d.offset(p.Pos) < x.End {
				l.lineOf[id], line.assoc = line, p.Assoc
				if !slices.Contains(l.lines, line) {
					l.insert(len(l.lines), line)
				}
			}
		}
	}
	return l
}

func (l *ladder) insert(at int, line *rung) {
	l.lines = slices.Insert(l.lines, at, line)
	for i, line := range l.lines {
		line.height = 2 * i
	}
}

func (l *ladder) put(token spec.SymbolID, line *rung) {
	l.lineOf[token], line.tokens = line, append(line.tokens, token)
}

// addPrec gives an alternative the level of a line, by the name of a token there.
func (l *ladder) addPrec(a *alternative, line *rung, name string) {
	l.precOf[a] = line
	l.draft.addPrec(&l.precs, a, name)
	m := &l.marks
	m.isMore = m.isMore || m.Prec != "" && m.Prec != name
	m.Prec, m.PrecRules = name, append(m.PrecRules, a.rules...)
}

func (l *ladder) lineOfRule(id spec.RuleID) *rung {
	if a := l.alternativeOf(id); l.precOf[a] != nil && slices.Contains(a.rules, id) {
		return l.precOf[a]
	}
	return l.lineOf[l.g.Rules[id].PrecToken]
}

// compare returns what the parser does between a rule and a token on two lines, which
// may be nil, and reports whether precedence settles that.
func compare(rule, token *rung) (_ lalr.ActionKind, isSettled bool) {
	switch {
	case rule == nil || token == nil || rule == token && rule.assoc == spec.Unordered:
		return lalr.Fail, false
	case rule.height < token.height || rule == token && rule.assoc == spec.Right:
		return lalr.Shift, true
	case rule == token && rule.assoc == spec.NonAssoc:
		return lalr.Fail, true
	}
	return lalr.Reduce, true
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

// words spells what a line is to get, at an offset. It uses an alias after its declaration,
// unless the author's own lines have none.
func (l *ladder) words(r *rung, offset int) string {
	hasAlias := func(r *rung) bool {
		return slices.ContainsFunc(r.declaration.Symbols.Entries, func(e *syntax.SymbolEntry) bool { return e.Symbol.Type == syntax.String })
	}
	own := slices.DeleteFunc(slices.Clone(l.lines), func(r *rung) bool { return r.declaration == nil })
	var words []string
	for _, token := range slices.Sorted(slices.Values(r.tokens)) {
		symbol := l.g.Symbols[token]
		if symbol.Alias != "" && symbol.AliasIsSpelling && strings.Contains(l.text()[:offset], symbol.Alias) && l.offset(symbol.Pos) < offset &&
			(len(own) == 0 || slices.ContainsFunc(own, hasAlias)) {
			words = append(words, symbol.Alias)
		} else {
			words = append(words, symbol.Name)
		}
	}
	return strings.TrimSpace(strings.Join(words, " ") + " " + r.name)
}

// title names one of the author's lines by its beginning.
func (r *rung) title() string {
	i := slices.IndexFunc(r.declaration.Symbols.Entries, func(e *syntax.SymbolEntry) bool { return e.Symbol.Type != 0 })
	return typeset.Printable("the line of " + r.declaration.Symbols.Entries[i].Symbol.Value)
}

// write adds the edits to a step.
func (l *ladder) write(s *step) {
	isOwn := func(r *rung) bool { return r.declaration != nil }
	first := slices.IndexFunc(l.lines, isOwn)
	if first >= 0 {
		l.keepNumbers(s, l.lines[first])
	}
	var previous *rung // of the author's
	for i, r := range l.lines {
		if isOwn(r) {
			if previous = r; l.words(r, r.declaration.End) != "" {
				s.insert(r.declaration.End, " "+l.words(r, r.declaration.End))
				s.say("add ", typeset.Printable(l.words(r, r.declaration.End)), " to "+r.title())
				l.marks.isMore = true
			}
			continue
		}
		line := map[spec.Assoc]string{spec.Left: "%left ", spec.Right: "%right ", spec.NonAssoc: "%nonassoc "}[r.assoc]
		switch {
		case first < 0:
			line += l.words(r, l.tree.Mark.Pos.Offset)
			l.declare(s, line)
		case previous == nil:
			line += l.words(r, l.lines[first].declaration.Span.Start)
			l.addLineBefore(s, l.lines[first].declaration.Span.Start, line)
			s.say("add ", typeset.Printable(line), " before "+l.lines[first].title())
		default:
			indent, isBlank := l.indentation(previous.declaration.Span.Start)
			if line += l.words(r, previous.declaration.End); !isBlank {
				indent = ""
			}
			l.addLineAfter(s, previous.declaration.End, indent+line)
			s.say("add ", typeset.Printable(line), " after "+previous.title())
		}
		if i > 0 && !isOwn(l.lines[i-1]) {
			s.changes[len(s.changes)-1].After = " after that"
		}
		if i < first {
			l.marks.Lowest = strings.TrimSpace(l.marks.Lowest + "\n" + line)
		} else {
			l.marks.Highest, l.marks.isMore = strings.TrimSpace(l.marks.Highest+"\n"+line), l.marks.isMore || slices.ContainsFunc(l.lines[i:], isOwn)
		}
	}
	s.edits, s.changes = append(s.edits, l.precs.edits...), append(s.changes, l.precs.changes...)
	if !l.marks.isMore {
		s.levels = &l.marks
	}
}

// keepNumbers declares, before the author's first line, the tokens whose constants would
// otherwise change. Tokens are numbered in the order in which their names first appear. Named
// tokens also keep their places in yyToknames, which lexers index by the constant, so the literals between them are declared too.
func (l *ladder) keepNumbers(s *step, first *rung) {
	isNamed := func(id spec.SymbolID) bool { return !strings.ContainsAny(l.g.Symbols[id].Name[:1], `'"`) }
	var names []string
	shifts, needed := false, 0
	for id := spec.Unknown + 1; l.g.IsToken(id); id++ {
		at := l.offset(l.g.Symbols[id].Pos)
		if at < first.declaration.Span.Start {
			continue
		}
		if names = append(names, l.g.Symbols[id].Name); !isNamed(id) {
			continue
		}
		needed = len(names)
		after := first.declaration.Span.Start // where the text of a line goes
		for _, r := range l.lines {
			if r.declaration != nil {
				after = r.declaration.End
			}
			isNewName := r.name != "" || slices.ContainsFunc(r.tokens, func(t spec.SymbolID) bool {
				return t > id && l.offset(l.g.Symbols[t].Pos) >= after
			})
			shifts = shifts || isNewName && after <= at && l.isRead(id)
		}
	}
	for names = names[:needed]; shifts && len(names) > 0; {
		end := 1
		for end < len(names) && names[end][0] != '"' { // after another token a string would be its alias
			end++
		}
		line := "%token " + strings.Join(names[:end], " ")
		names = names[end:]
		l.addLineBefore(s, first.declaration.Span.Start, line)
		s.say("add ", typeset.Printable(line), " before "+first.title()+", so that the tokens keep their numbers")
		l.marks.isMore = true
	}
}

// isRead reports whether a token is more than a name for a level.
func (d *draft) isRead(token spec.SymbolID) bool {
	return d.level(token) == 0 || slices.ContainsFunc(d.g.Rules, func(r spec.Rule) bool { return slices.Contains(r.RHS, token) })
}
