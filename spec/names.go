package spec

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax"
	"github.com/gaur-yacc/gaur/internal/text/spelling"
)

// A scope is what an action can see.
type scope struct {
	elements []syntax.Element // of the whole rule
	lhs      occurrence
	rhs      []part // the symbols before the action
	byName   *nameIndex
	code     string // of the action
	result   Tag    // of a bare $$
	midRule  bool
	label    string // of a mid-rule action
	hook     string // the directive of an action that has no rule
	inLexer  bool
}

// name returns what an action calls o: a label hides the symbol's own name.
func (o occurrence) name() string {
	return cmp.Or(o.label, o.called, o.symbol.Name)
}

// resultName returns the name that stands for $$, or "" if none does.
func (s scope) resultName() string {
	if s.midRule || s.hook != "" {
		return s.label
	}
	return s.lhs.name()
}

// A nameIndex finds the symbols of a rule by name. It is filled as references
// come, since most rules have none by name.
type nameIndex struct {
	count     int              // of the symbols taken in
	positions map[string][]int // from 1
	labelled  bool
	longest   int // the length of the longest name
}

// index returns the names of the symbols before the action.
func (s scope) index() *nameIndex {
	x := s.byName
	if x.positions == nil {
		x.positions = map[string][]int{}
	}
	for _, o := range s.rhs[x.count:] {
		x.count++
		x.positions[o.name()] = append(x.positions[o.name()], x.count)
		x.labelled, x.longest = x.labelled || o.label != "", max(x.longest, len(o.name()))
	}
	return x
}

// matches returns the indexes of the symbols called name, and how many things
// have that name, the result included.
func (s scope) matches(name string) (indexes []int, count int) {
	if x := s.index(); len(name) <= x.longest {
		indexes = x.positions[name]
	}
	if s.resultName() == name {
		return indexes, len(indexes) + 1
	}
	return indexes, len(indexes)
}

func (s scope) names(yield func(string) bool) {
	for _, o := range s.rhs {
		if !yield(o.name()) {
			return
		}
	}
	yield(s.resultName())
}

func (s scope) hasLabels() bool {
	return s.lhs.label != "" || s.label != "" || s.index().labelled
}

// resolveName turns a named reference into a numbered one or the result, or
// says what is wrong with it.
func (r *reader) resolveName(w *syntax.WrittenRef, pos Pos, seen scope) (problem string, hint spelling.Hint) {
	// A dot may belong to the name, or begin a selector after it.
	indexes, count := seen.matches(w.Name)
	for count == 0 && !w.Bracketed && w.Occurrence == 0 && strings.LastIndexByte(w.Name, '.') > 0 {
		dot := strings.LastIndexByte(w.Name, '.')
		w.Name, w.End = w.Name[:dot], w.End-(len(w.Name)-dot)
		indexes, count = seen.matches(w.Name)
	}
	// goyacc's $name is the first of several, where Bison's would be refused.
	isGoyaccs := !w.Bracketed && !w.Location && !seen.hasLabels()
	switch {
	case count == 0:
		return r.whyNotFound(w.Name, seen)
	case w.Occurrence > len(indexes):
		return "is out of range: " + w.Name + " does not occur that often before this action", ""
	case w.Occurrence == 0 && count > 1 && !isGoyaccs:
		return "is ambiguous: the rule has " + w.Name + " more than once; give each a name of its own, as in " + w.Name + "[left]", ""
	}
	if w.Occurrence == 0 && len(indexes) > 1 && !r.foreign && !strings.Contains(seen.code, "$"+w.Name+"@") {
		r.warnf("ambiguous-name", pos, "$%s is always the first of the %d in this rule, $%d; write $%[1]s@1 and $%[1]s@2, or give each a name, as in %[1]s[left]",
			w.Name, len(indexes), indexes[0])
	}
	if w.Result = len(indexes) == 0; !w.Result {
		w.Number = indexes[max(w.Occurrence, 1)-1]
	} else if i := slices.IndexFunc(seen.rhs, func(p part) bool { return p.label == "" && p.symbol.holds(w.Name) }); i >= 0 {
		r.warnf("ambiguous-name", pos, "this is the left side, $$, and not the %s inside %s; write $$, or give that part a name in brackets", w.Name, seen.rhs[i].symbol)
	}
	return "", ""
}

// holds reports whether a form has a symbol with a name in it.
func (s *symbol) holds(name string) bool {
	inside := s.arguments
	if s.isList {
		inside = []*symbol{s.item}
	}
	for i := 0; s.isShorthand() && i < len(s.choices); i++ {
		inside = append(inside, symbolsOf(s.choices[i].parts)...)
	}
	return slices.ContainsFunc(inside, func(inner *symbol) bool {
		stem, _, _ := strings.Cut(inner.Name, "(") // an instance goes by the name of its %rule
		return !inner.isShorthand() && stem == name || inner.holds(name)
	})
}

func (r *reader) whyNotFound(name string, seen scope) (string, spelling.Hint) {
	if seen.hook != "" {
		return "names nothing: " + seen.hook + " has only $$ and @$", ""
	}
	if !r.willShow() { // the reason takes a pass over the rule
		return "names no symbol before this action", ""
	}
	for _, o := range append([]part{{occurrence: seen.lhs}}, seen.rhs...) {
		if o.symbol.Name == name && o.label != "" {
			return "is hidden by the name in brackets; write $" + o.label, ""
		}
	}
	if seen.midRule && seen.lhs.name() == name {
		return "is the rule's left side, which a mid-rule action cannot reach", ""
	}
	for _, e := range seen.elements {
		if e.Symbol.Value == name || labelText(e.Label) == name {
			return "comes after this action, so it has no value yet", ""
		}
	}
	return "names no symbol of this rule", r.hint(name, seen.names)
}
