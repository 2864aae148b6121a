package check

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/automaton/below"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/recipe"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/lalr"
	"github.com/gaur-yacc/gaur/spec"
)

// checkOtherTags reports a $<tag>n that looks for a value in the wrong place. A value whose tag is a Go type, such
// as that of a list, is in no member. One in a member is found by its Go type only if the slot always has that member.
func (l *linter) checkOtherTags(a *lalr.Automaton) {
	details, stack := detail.Of(l.Grammar), below.Symbols{Automaton: a}
	hasGoTypes := l.Settings.TypeTags || slices.ContainsFunc(l.Symbols, func(s spec.Symbol) bool { return s.Tag.Member == "" && s.Tag.Type != "" })
	for id, r := range details.Recipes {
		for i := 0; r.Action != nil && i < len(r.Action.Refs); i++ {
			ref, slots := r.Action.Refs[i], len(l.Rules[id].RHS)+r.Before-r.Skipped
			var symbols []spec.SymbolID
			switch {
			case ref.Kind != action.SymbolValue || ref.Access != action.Read || r.Action.Text[ref.Start+1] != '<':
			case 0 < ref.Index && ref.Index <= len(r.Operands) && losesFirstValue(&r.Operands[ref.Index-1], ref.Tag):
				l.warnf(l.Rules[id].Pos, "other-tag", "%s is inlined and has no tag, so it does not pass on the value of its first symbol; give it that tag", r.Action.TextOf(ref.Span))
			case !hasGoTypes:
			case ref.Index <= 0:
				symbols = stack.At(spec.RuleID(id), slots-ref.Index)
			case ref.Index <= len(r.Operands) && len(r.Operands[ref.Index-1].Phrases) == 0:
				symbols = []spec.SymbolID{spec.SymbolID(r.Operands[ref.Index-1].Symbol)}
			}
			isMixed := slices.ContainsFunc(symbols, func(s spec.SymbolID) bool { return l.Symbols[s].Tag.Member != l.Symbols[symbols[0]].Tag.Member })
			for _, s := range symbols {
				own, cure := l.tagOfValue(s), ""
				switch {
				case own.Member == "" && own.Type != "" && ref.Tag.Member != "" && ref.Tag.Type != "" && details.Scope.Same(own.Type, ref.Tag.Type) == declared.Yes:
					cure = "has the Go type " + own.Type + " and is in no member; give it a rule whose tag is <" + ref.Tag.Member + ">"
				case own.Member != "" && ref.Tag.IsType() && (isMixed || l.Symbols[s].Tag.IsZero()) && own.Type != "" && details.Scope.MayHold(own.Type, ref.Tag.Type):
					cure = "is in the member " + own.Member + "; read it under that tag, or give it a Go type as its tag"
				default:
					continue
				}
				l.warnf(l.Rules[id].Pos, "other-tag", "%s does not see the value of %s, which %s", r.Action.TextOf(ref.Span), l.Name(s), cure)
				break
			}
		}
	}
}

// losesFirstValue reports whether an inlined operand without a tag may be zero under one, where a plain rule would have the value of its $1.
func losesFirstValue(o *recipe.Operand, tag action.Tag) bool {
	return o.Tag.IsZero() && !o.IsShorthand && slices.ContainsFunc(o.Phrases, func(p *recipe.Phrase) bool {
		keepsFirst := len(p.Operands) > 0 && !p.Operands[0].Tag.IsZero() && (p.Action == nil || !p.Action.Has(action.ResultValue))
		return keepsFirst && (tag.IsType() || len(p.Operands[0].Phrases) > 0)
	})
}

// tagOfValue returns that of a symbol, or else the one under which a mid-rule action sets $$.
func (l *linter) tagOfValue(s spec.SymbolID) spec.Tag {
	if symbol := &l.Symbols[s]; !symbol.Tag.IsZero() || !symbol.IsMidRule() {
		return symbol.Tag
	}
	if code := l.Rules[l.rulesOf[s][0]].Action; code != nil {
		if i := slices.IndexFunc(code.Refs, func(ref spec.Ref) bool { return ref.Kind == spec.ResultValue }); i >= 0 {
			return code.Refs[i].Tag
		}
	}
	return spec.Tag{}
}
