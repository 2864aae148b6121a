package spec

import (
	"slices"
	"strings"
	"unicode"

	"github.com/gaur-yacc/gaur/internal/grammar/tree"
)

// This file reports what a text says and its tree would not.

// warnOfKeyword reports an alternative such as exp: "nil", of which the tree would keep no trace.
func (r *reader) warnOfKeyword(a *alternative) {
	isWord := func(p part) bool {
		return p.symbol.isToken && strings.ContainsFunc(p.symbol.String(), unicode.IsLetter)
	}
	if r.types.model.IsNode(a.lhs.symbol.Tag.Type) && a.passes == 0 && slices.ContainsFunc(a.parts, isWord) && !r.hasError(a) {
		r.warnf("dropped-value", a.parts[0].span.Start, "this alternative has no value, so the tree has nil for it; to keep it, add an arrow")
	}
}

// warnOfChoices reports the parts of an alternative, other than one that it passes on, of which the tree does not show which sign they were.
func (r *reader) warnOfChoices(a *alternative, passed int) {
	for i, p := range a.parts {
		if i+1 != passed && p.label == "" && !r.hasOwnValue(p.symbol) && r.hidesChoice(p.symbol) {
			r.warnf("dropped-value", p.span.Start, "%s has no value, so the tree does not show which of its alternatives was there; with a name in brackets, before an arrow, it is a Token", p.symbol)
		}
	}
}

// hidesChoice reports whether a symbol is, or has in it, a choice of keywords or signs.
func (r *reader) hidesChoice(s *symbol) bool {
	switch s = s.bare(); {
	case s.isList:
		return r.hidesChoice(s.item)
	case !s.isShorthand():
		return r.types.choices[s.Name]
	}
	return isChoice(s.choices) || slices.ContainsFunc(s.choices, func(a *alternative) bool { return slices.ContainsFunc(symbolsOf(a.parts), r.hidesChoice) })
}

// isChoice reports whether it matters which of some alternatives was there. It does not between the signs that part items, as in ',' | ';'.
func isChoice(alternatives []*alternative) bool {
	written := slices.DeleteFunc(slices.Clone(alternatives), func(a *alternative) bool { return len(a.parts) == 0 || a.hasCode })
	return len(written) > 1 && slices.ContainsFunc(written, func(a *alternative) bool {
		return slices.ContainsFunc(symbolsOf(a.parts), func(s *symbol) bool {
			return s.bare().isToken && !slices.Contains([]int{',', ';', '\n'}, s.bare().Code)
		})
	})
}

// checkDropped reports a form that has no value although there is one in it, or whether there is none.
func (r *reader) checkDropped(a *alternative) bool {
	for _, p := range a.parts {
		if s := p.symbol; lostIn(s) != nil {
			if !s.hasBadPart() {
				r.errorf(p.span.Start, "the value of %s would be dropped, since a group can pass on only one; give that part of %s a rule of its own, with an arrow", lostIn(s), s)
			}
			return false
		}
		r.warnOfPassedOver(p.symbol, p.span.Start)
	}
	return true
}

// warnOfPassedOver reports what a form with a value leaves out, although the text has a
// choice there: a separator with a value, or the operator in (('+' | '-') term).
func (r *reader) warnOfPassedOver(s *symbol, at Pos) {
	warn := func(lost *symbol) {
		r.warnf("dropped-value", at, "the tree does not show which %s was there; if that matters, give it and what follows it a rule of their own, with an arrow", lost)
	}
	if !s.isShorthand() || !r.hasOwnValue(s) || s.wraps != nil {
		return
	}
	if s.isList {
		if s.separator != nil && (r.hidesChoice(s.separator) || r.hasOwnValue(s.separator) && (s.separator.isForm || s.separator.Tag.Type != tree.TokenType)) {
			warn(s.separator)
		}
		r.warnOfPassedOver(s.item, at)
	}
	var passed []*symbol
	for _, a := range s.choices {
		for i, p := range a.parts {
			switch {
			case i+1 != a.passes && a.passes > 0 && r.hidesChoice(p.symbol):
				warn(p.symbol)
			case i+1 != a.passes:
			case slices.Contains(passed, p.symbol) && isChoice(s.choices) && s.separator == nil:
				warn(s)
			case !slices.Contains(passed, p.symbol):
				passed = append(passed, p.symbol)
				r.warnOfPassedOver(p.symbol, at)
			}
		}
	}
}

// hasBadPart reports whether an error has been reported of a form, or of one inside it.
func (s *symbol) hasBadPart() bool {
	return s.isShorthand() && (s.untagged || s.isList && s.item.hasBadPart() || slices.ContainsFunc(s.choices, func(a *alternative) bool {
		return slices.ContainsFunc(symbolsOf(a.parts), (*symbol).hasBadPart)
	}))
}
