package plan

import (
	"slices"

	"github.com/gaur-yacc/gaur/spec"
)

// placeValues gives each value of a reduction its Form, and then leaves only the steps that are needed.
func (p *planner) placeValues(r *Reduction) {
	if r.Rule == nil {
		if r.Result.usesType {
			r.Result.Form, r.Result.IsOpen = AtHome, true
		}
		r.Steps = p.prune(r.Steps)
		return
	}
	p.placeResult(r)
	eachStep(r.Steps, func(step Step) bool {
		switch s := step.(type) {
		case *Load:
			p.placeSlot(s.Value)
		case *Start:
			if v := s.To; v.Place == InVariable && v.usesType {
				v.Form, v.IsOpen = Local, v.isViewed
			}
		}
		return true
	})
	r.Steps, r.Unpins = p.prune(r.Steps), p.mayBePinned(r)
}

func (p *planner) placeSlot(v *Value) {
	inBox := p.Types.HomeOf(v.Tag.Type).Kind == InBox
	switch {
	case !v.usesType:
	case p.Types.isHeld(v.Tag.Type):
		v.Form, v.IsOpen = Pinned, inBox
	case v.Stays() && v.Changes:
		v.Form, v.IsOpen = AtHome, inBox
	default:
		v.Form, v.IsOpen = Local, v.isViewed
	}
}

// placeResult adds the step that stores a result with a Go type, unless its slot holds it already.
func (p *planner) placeResult(r *Reduction) {
	v := r.Result
	at := slices.IndexFunc(r.Steps, func(step Step) bool {
		s, ok := step.(*Start)
		return ok && s.To == v
	})
	if !v.usesType {
		return
	}
	s, isNamed := r.Steps[at].(*Start), v.Written != "" || v.Changes
	v.Form, v.IsOpen = Local, v.isViewed
	if s.From != nil && v.IsOpen && (v.Tag.IsZero() || s.How == Copy) && s.From.Tag.Member == "" && (s.From.usesType || s.From.Place == InSlot) {
		// What $1 holds passes on as it is, even if an action has given it another type.
		s.How, s.From.usesType, s.From.isViewed = Copy, true, true
	}
	isInPlace := s.How == Copy && s.From.IsFirstSlot() && (r.IsFlat || !s.From.Changes) && s.From.Tag.Member == "" && p.Types.HomeOf(s.From.Tag.Type) == p.Types.HomeOf(v.Tag.Type) && !p.Types.isHeld(v.Tag.Type)
	switch {
	case v.Changes:
		r.Steps = append(r.Steps, &Store{line(r.Line), v, false})
	case isInPlace && !isNamed:
		v.Form, s.From.usesType = Unused, p.isUsedByAction(r, s.From)
	case isInPlace, v.Tag.IsZero():
	case r.assignsWhole:
		r.Steps = slices.Insert(r.Steps, at+1, Step(&Store{line(r.Line), v, true}))
	default:
		r.Steps = append(r.Steps, &Store{line(r.Line), v, false})
	}
}

// isUsedByAction reports whether a step other than the start of the result needs a value under a Go type.
func (p *planner) isUsedByAction(r *Reduction, v *Value) bool {
	return !eachStep(r.Steps, func(step Step) bool {
		switch s := step.(type) {
		case *Start:
			return s.From != v || s.To == r.Result
		case *Run:
			return !slices.ContainsFunc(s.Targets, func(t Target) bool { return t.Value == v && t.As.IsType() })
		}
		return true
	})
}

// mayBePinned reports whether the slot that a rule's $$ goes to may hold the pointer of a Pinned value.
func (p *planner) mayBePinned(r *Reduction) bool {
	if len(p.Types.held) == 0 || len(r.Rule.RHS) == 0 || p.recipes[r.Number].IsTail {
		return false
	}
	// The token error takes the place of any symbol, and so does a tail.
	first := r.Rule.RHS[0]
	return first == spec.Error || !r.IsFlat || p.Types.Dynamic || len(r.Rule.RHS) > 1 && p.Types.bySymbol[first] != "" && p.Types.isHeld(p.Types.bySymbol[first])
}
