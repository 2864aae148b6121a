package spec

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/grammar/tree"
	"github.com/gaur-yacc/gaur/internal/syntax"
)

// This file warns where texts that differ in more than their separators give the same tree. An
// alternative keeps some of its parts, as fields or as the value that it passes on. The tree hides
//
//	e ('+' | '-') e -> Sum                  a choice, or a value, in a part that is not kept
//	e '+' e -> Sum | e '-' e -> Sum         which of two alternatives that keep the same it was
//	e: NAME -> Name | "nil"                 an alternative that keeps nothing

type dropFinder struct {
	*reader
	written map[*symbol][]*alternative // of nonterminals
	checked map[*symbol]bool           // the forms
	alike   map[string][]leftOut       // by what they keep
}

// A leftOut is an alternative, and the parts that it does not keep.
type leftOut struct {
	*alternative
	others []part
}

func (r *reader) warnOfDrops() {
	f := &dropFinder{r, map[*symbol][]*alternative{}, map[*symbol]bool{}, map[string][]leftOut{}}
	for _, d := range r.definitions() {
		f.written[d.symbol] = d.alternatives
	}
	for _, a := range r.authored {
		switch lhs := a.lhs.symbol; {
		case present(a.arrow):
			var kept []int
			var names []string
			for _, field := range r.fieldsOf(a) {
				kept, names = append(kept, field.number), append(names, field.Name)
			}
			slices.Sort(names)
			f.check(a, kept, fmt.Sprint(syntax.Arrow(a.arrow.Value), names))
		case !a.hasCode:
			f.checkPassing(a, r.passed(a), lhs)
		}
	}
}

// checkPassing is check for an alternative of a nonterminal or a form that passes on a value.
func (f *dropFinder) checkPassing(a *alternative, kept []int, lhs *symbol) {
	switch {
	case lhs.Tag.IsZero(), lhs.isWeak(), len(kept) > 1, f.hasError(a):
	case len(kept) == 1 && f.cutsOperator(a, kept[0], lhs):
		f.warnf("dropped-value", a.parts[0].span.Start, "this passes on only the text of %s; to keep all of it, write the alternatives of %[1]s here, in parentheses", a.parts[kept[0]-1].symbol)
	case len(kept) == 1 && a.parts[kept[0]-1].symbol == lhs && slices.ContainsFunc(a.parts, func(p part) bool { return p.symbol.isToken && !f.onlyPartsItems(p.symbol) && f.isTelling(p.symbol) }):
		f.warnf("dropped-value", a.parts[0].span.Start, "%s gives the same tree as %s alone; if that matters, add an arrow", partsText(a.parts), lhs)
	case len(kept) == 1:
		f.check(a, kept, keyOf(lhs, a.parts[kept[0]-1].symbol))
	case !a.givesZero: // its text is the value
	case slices.ContainsFunc(f.keywordsIn(a.parts...), f.isTelling):
		f.warnf("dropped-value", a.parts[0].span.Start, "this alternative has no value, so the tree keeps no trace of it; to keep it, add an arrow")
	default:
		f.check(a, nil, keyOf(lhs))
	}
}

// cutsOperator reports whether an alternative passes on some of its keywords and not others that may
// be there or not, as the second does in op: like | "not" like.
func (f *dropFinder) cutsOperator(a *alternative, kept int, lhs *symbol) bool {
	passed, others := a.parts[kept-1].symbol, slices.Delete(slices.Clone(a.parts), kept-1, kept)
	hasSibling := slices.ContainsFunc(f.alternativesOf(lhs), func(other *alternative) bool { return other != a && len(other.parts) > 0 })
	return passed.Tag.Type == tree.TokenType && lhs.Tag.Type == tree.TokenType &&
		(hasSibling || slices.ContainsFunc(symbolsOf(others), (*symbol).mayBeAbsent)) &&
		!slices.ContainsFunc(f.inside(passed), f.hasPattern) &&
		slices.ContainsFunc(f.keywordsIn(others...), f.isTelling)
}

// isTelling reports whether a keyword or a sign is no bracket.
func (f *dropFinder) isTelling(token *symbol) bool {
	spelling := f.spellingOf(token)
	return len(spelling) != 1 || !strings.Contains("()[]{}", spelling)
}

// check reports what an alternative hides. It keeps the parts with some numbers, and result is equal for alternatives that keep the same.
func (f *dropFinder) check(a *alternative, kept []int, result string) {
	var others []part
	for i, p := range a.parts {
		if slices.Contains(kept, i+1) && !p.symbol.isFlag {
			f.checkForm(p.symbol)
		} else {
			f.checkLeftOut(p)
		}
		if !slices.Contains(kept, i+1) {
			others = append(others, p)
		}
	}
	keywords := f.keywordsIn(others...)
	if len(a.parts) == 0 || f.hasError(a) {
		return
	}
	// Brackets around a value say nothing beside the bare value, but '(' differs from '['.
	isTelling := slices.ContainsFunc(keywords, f.isTelling)
	for _, earlier := range f.alike[result] {
		theirs := f.keywordsIn(earlier.others...)
		if !slices.Equal(keywords, theirs) && (keywords != nil && theirs != nil || isTelling || slices.ContainsFunc(theirs, f.isTelling)) {
			f.warnf("dropped-value", a.parts[0].span.Start, "the tree does not show whether the text had %s or, as on line %d, %s; if that matters, give each an arrow of its own, or its sign a name in brackets",
				partsText(a.parts), earlier.parts[0].span.Start.Line, partsText(earlier.parts))
			return
		} else if slices.Equal(keywords, theirs) {
			return
		}
	}
	f.alike[result] = append(f.alike[result], leftOut{a, others})
}

// checkForm reports what is hidden inside a part that is kept.
func (f *dropFinder) checkForm(s *symbol) {
	if !s.isShorthand() || s.wraps != nil || f.checked[s] {
		return
	}
	if f.checked[s] = true; s.isList {
		if f.checkForm(s.item); s.separator != nil {
			f.checkLeftOut(partsOf(Span{Start: s.Pos}, s.separator)[0])
		}
	}
	for _, a := range s.choices {
		switch {
		case s.separator != nil && a.passes > 0: // the list inside has the separator too
			f.checkForm(a.parts[0].symbol)
		case a.passes > 0:
			f.checkPassing(a, []int{a.passes}, s)
		default:
			f.checkPassing(a, nil, s)
		}
	}
}

func (f *dropFinder) checkLeftOut(p part) {
	for _, s := range f.inside(p.symbol) {
		switch {
		case s.isToken && (f.hasPattern(s) || f.hasOwnValue(s)), !s.isToken && f.hasOwnValue(s) && s.Tag.Type != tree.TokenType:
			f.warnf("dropped-value", p.span.Start, "the value of %s is not in the tree; if that matters, put it in a rule with an arrow and no action", s)
		case f.isChoice(s):
			f.warnf("dropped-value", p.span.Start, "the tree does not show which %s was there; if that matters, give it a name in brackets, in a rule with an arrow", s)
		default:
			continue
		}
		return
	}
}

// isChoice reports whether two alternatives of a symbol have different keywords.
func (f *dropFinder) isChoice(s *symbol) bool {
	var first []*symbol
	return slices.ContainsFunc(f.alternativesOf(s), func(a *alternative) bool {
		keywords := f.keywordsIn(a.parts...)
		if first == nil {
			first = keywords
		}
		return keywords != nil && !slices.Equal(keywords, first)
	})
}

func (f *dropFinder) alternativesOf(s *symbol) []*alternative {
	switch {
	case s.isList:
		return []*alternative{{parts: partsOf(Span{}, s.item)}}
	case s.isShorthand():
		return s.choices
	}
	return f.written[s]
}

// inside returns some symbols, and those that they are made of. It does not look into one that gives a node.
func (f *dropFinder) inside(symbols ...*symbol) []*symbol {
	const most = 200 // a choice shows long before
	for i := 0; i < len(symbols) && i < most; i++ {
		if s := symbols[i]; f.hasOwnValue(s) && s.Tag.Type != tree.TokenType {
			continue
		}
		for _, a := range f.alternativesOf(symbols[i]) {
			for _, p := range a.parts {
				if !slices.Contains(symbols, p.symbol) {
					symbols = append(symbols, p.symbol)
				}
			}
		}
	}
	return symbols
}

// keywordsIn returns the tokens in some parts, once each and in a fixed order. It leaves out those that only part items.
func (f *dropFinder) keywordsIn(parts ...part) (keywords []*symbol) {
	for _, s := range f.inside(symbolsOf(parts)...) {
		if s.isToken && s != f.symbols.tokens[Error] && !f.onlyPartsItems(s) {
			keywords = append(keywords, s)
		}
	}
	slices.SortFunc(keywords, func(a, b *symbol) int { return a.serial - b.serial })
	return slices.Compact(keywords)
}
