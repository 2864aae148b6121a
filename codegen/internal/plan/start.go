package plan

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/recipe"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

func (b *builder) addStart(to *Value, f *frame, isShorthand bool) {
	s := b.start(to, f, isShorthand)
	if b.add(s); to.Tag.Member != "" && s.How == Keep && !s.isOwn {
		b.unassigned = append(b.unassigned, to.Tag)
	}
}

// start returns the step that gives $$ the value that it has before the phrase's action.
//
// That is $1 or, for shorthand, the operand that it passes on. Between two members
// of a %union, goyacc's copy of the whole yySymType decides. Otherwise the types do.
func (b *builder) start(to *Value, f *frame, isShorthand bool) *Start {
	s := &Start{line: line(f.Line), To: to, Declares: true, How: Zero}
	n := f.Passes
	if n == 0 && !isShorthand {
		n = min(len(f.Operands), 1)
	}
	if n == 0 || b.isMidRule && f.outer == nil {
		if to.Place == InResult && !to.Tag.IsType() {
			s.How, s.isOwn = Keep, setsOwn(f.Action, to.Tag) // the driver zeroes an empty rule's
		}
		return s
	}

	o, from := &f.Operands[n-1], b.operand(f, n)
	_, path := to.Tag.SplitMember()
	sameMember := to.Tag.Member != "" && to.Tag.Member == from.value.Tag.Member
	isInPlace := to.Place == InResult && from.value.IsFirstSlot()
	s.From = from.value
	s.CopiesWhole = !isInPlace && to.HasMembers() && from.value.HasMembers() && (b.reach.otherMembers && !o.IsShorthand || sameMember && path != "")

	// keeps reports that $$ has the other members of $1, as it would in a plain rule.
	keeps := (isInPlace || s.CopiesWhole) && !to.Tag.IsType() && !from.tag.IsType() && !(o.IsShorthand && len(o.Phrases) > 0)
	toType, fromType := b.TypeOf(to.Tag), b.TypeOf(from.value.Tag)
	switch s.Type = toType; {
	case to.Tag.IsZero():
		s.How = Keep
	case setsOwn(f.Action, to.Tag):
		if !to.Tag.IsType() && to.HasMembers() {
			s.How, s.isOwn = Keep, true
		}
	case sameMember && (isInPlace || s.CopiesWhole):
		s.How, s.isOwn = Keep, true
	case sameMember, f.Passes > 0:
		s.How = Copy
	case to.Tag.Member != "" && from.tag.Member != "", toType == "", fromType == "" && !b.IsUnseenPath(from.value.Tag), !b.scope.MayHold(fromType, toType):
		if keeps {
			s.How = Keep
		}
	case b.sameType(fromType, toType):
		s.How = Copy
	default:
		s.How = Convert
	}
	return s
}

// copyOf returns the step that gives a variable the value of another with the same tag.
func (b *builder) copyOf(to, from *Value, at int, declares bool) *Start {
	s := &Start{line: line(at), To: to, From: from, Declares: declares, CopiesWhole: to.IsWhole && from.HasMembers(), How: Copy, isOwn: true}
	if to.Tag.IsZero() || s.CopiesWhole && to.Tag.Member != "" && to.Tag.Member == from.Tag.Member {
		s.How = Keep
	}
	return s
}

// setsOwn reports whether an action assigns the whole value of $$, under some tag, before it can read it.
func setsOwn(a *action.Action, own action.Tag) bool {
	tag, ok := assignedTag(a)
	_, path := tag.SplitMember()
	return ok && path == "" && (tag == own || tag.IsType() && own.IsType())
}

// assignedTag returns the tag under which an action, which may be nil, assigns $$ before it can read it.
func assignedTag(a *action.Action) (action.Tag, bool) {
	if a == nil || !a.SetsResult {
		return action.Tag{}, false
	}
	return a.Refs[slices.IndexFunc(a.Refs, func(r action.Ref) bool { return r.Kind == action.ResultValue })].Tag, true
}

// reach is how far beyond the values of their own symbols the actions look.
type reach struct {
	otherMembers bool // at more of a yySymType than the member of its symbol
	otherSlots   bool // at slots that are not those of the rule's symbols
}

// findReach also notes what the references ask of the types.
func (p *planner) findReach() (r reach) {
	r.otherMembers, r.otherSlots = p.Go.AfterReduce != nil, p.Go.AfterReduce != nil
	var visit func(phrase *recipe.Phrase, own action.Tag)
	visit = func(phrase *recipe.Phrase, own action.Tag) {
		for i := 0; !phrase.IsFlat && i < len(phrase.Operands); i++ {
			for _, inner := range phrase.Operands[i].Phrases {
				visit(inner, phrase.Operands[i].Tag)
			}
		}
		if phrase.Action == nil {
			return
		}
		if own.Member != "" && len(phrase.Operands) > 0 && !phrase.Operands[0].IsShorthand && phrase.Passes == 0 && !setsOwn(phrase.Action, own) {
			r.otherMembers = true // $$ may keep what $1 has in the member
		}
		for _, ref := range phrase.Action.Refs {
			tag, isBelow := own, ref.Kind == action.SymbolValue && ref.Index <= 0
			if ref.Kind == action.SymbolValue && !isBelow {
				tag = phrase.Operands[ref.Index-1].Tag
			}
			r.otherSlots = r.otherSlots || isBelow
			r.otherMembers = r.otherMembers || ref.Kind.IsValue() && !ref.Tag.IsType() && (isBelow || ref.Tag != tag || tag.IsZero())
			if ref.Kind.IsValue() && ref.Tag.IsType() && (tag.Member != "" || isBelow && len(p.Go.Members) > 0) && p.scope.MayChange(ref.Tag.Type, ref.Use) {
				p.Types.HasExtra = true
			}
		}
		for _, name := range phrase.Action.Names {
			switch p.names.Variables[name.Text] {
			case "yyVAL", "yyDollar", "yyS":
				r.otherMembers, r.otherSlots = true, true
			}
		}
	}
	for id := range spec.RuleID(len(p.Rules)) {
		visit(&p.recipes[id].Phrase, TagOf(&p.Symbols[p.Rules[id].LHS]))
	}
	return r
}
