package spec

import (
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/spec/internal/syntax"
)

// A scope is what an action can see.
type scope struct {
	elements []syntax.Element // of the whole rule
	lhs      occurrence
	rhs      []occurrence // the symbols before the action
	result   Tag          // of a bare $$
	midRule  bool
	label    string // of a mid-rule action
	initial  bool   // it is the %initial-action
}

// name returns what an action calls o: a label hides the symbol's own name.
func (o occurrence) name() string {
	if o.label != "" {
		return o.label
	}
	return o.symbol.Name
}

// resultName returns the name that stands for $$, or "" if none does.
func (s scope) resultName() string {
	if s.midRule || s.initial {
		return s.label
	}
	return s.lhs.name()
}

// matches returns the indexes of the symbols called name, and then 0 if that is
// also the result's name.
func (s scope) matches(name string) (indexes []int) {
	for i, o := range s.rhs {
		if o.name() == name {
			indexes = append(indexes, i+1)
		}
	}
	if s.resultName() == name {
		indexes = append(indexes, 0)
	}
	return indexes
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
	return s.lhs.label != "" || s.label != "" || slices.ContainsFunc(s.rhs, func(o occurrence) bool { return o.label != "" })
}

// resolveName turns a named reference into a numbered one or the result, or
// says what is wrong with it.
func (r *reader) resolveName(w *writtenRef, seen scope) (problem string) {
	// A dot may belong to the name, or begin a selector after it.
	indexes := seen.matches(w.name)
	for len(indexes) == 0 && !w.bracketed && w.occurrence == 0 && strings.LastIndexByte(w.name, '.') > 0 {
		dot := strings.LastIndexByte(w.name, '.')
		w.name, w.end = w.name[:dot], w.end-(len(w.name)-dot)
		indexes = seen.matches(w.name)
	}
	// goyacc's $name is the first of several, where Bison's would be refused.
	isGoyaccs := !w.bracketed && !w.location && !seen.hasLabels()
	switch {
	case len(indexes) == 0:
		return r.whyNotFound(w.name, seen)
	case w.occurrence > len(indexes) || w.occurrence > 0 && indexes[w.occurrence-1] == 0:
		return "is out of range: " + w.name + " does not occur that often before this action"
	case w.occurrence == 0 && len(indexes) > 1 && !isGoyaccs:
		return "is ambiguous: the rule has " + w.name + " more than once; give each a name of its own, as in " + w.name + "[left]"
	}
	w.number = indexes[max(w.occurrence, 1)-1]
	w.result = w.number == 0
	return ""
}

func (r *reader) whyNotFound(name string, seen scope) string {
	if seen.initial {
		return "names nothing: %initial-action has only $$ and @$"
	}
	for _, o := range append([]occurrence{seen.lhs}, seen.rhs...) {
		if o.symbol.Name == name && o.label != "" {
			return "is hidden by the name in brackets; write $" + o.label
		}
	}
	if seen.midRule && seen.lhs.name() == name {
		return "is the rule's left side, which a mid-rule action cannot reach"
	}
	for _, e := range seen.elements {
		if e.Symbol.Value == name || labelText(e.Label) == name {
			return "comes after this action, so it has no value yet"
		}
	}
	return "names no symbol of this rule" + r.hint(name, seen.names)
}
