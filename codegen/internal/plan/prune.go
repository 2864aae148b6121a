package plan

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// The user's actions always run, and the result of a rule is always needed. Any other
// step is needed only for the sake of one that is. That goes for whole lists too: x*
// builds no slice unless some step uses it.

// markUses finds out which values, locations and counts are used.
func (p *planner) markUses(reductions []*Reduction) {
	p.noteWholeAssignments(reductions)
	p.neededLists = map[spec.SymbolID]bool{}
	lists := map[spec.SymbolID][]*Reduction{}
	for _, r := range reductions {
		if p.isList(r) {
			lists[r.Rule.LHS] = append(lists[r.Rule.LHS], r)
			p.neededLists[r.Rule.LHS] = p.reach.otherSlots || p.Types.Dynamic
		}
	}
	for work := slices.Clone(reductions); len(work) > 0; work = work[1:] {
		m := &marker{planner: p, buildsResult: !p.isList(work[0]) || p.neededLists[work[0].Rule.LHS]}
		m.mark(work[0].Steps)
		for _, symbol := range m.loaded {
			if lists[symbol] != nil && !p.neededLists[symbol] {
				p.neededLists[symbol], work = true, append(work, lists[symbol]...)
			}
		}
	}
}

func (p *planner) isList(r *Reduction) bool {
	return r.Rule != nil && r.Rule.Origin.Kind == spec.Shorthand && !p.recipes[r.Number].IsTail
}

// A marker goes backwards through the steps of one reduction.
type marker struct {
	*planner
	buildsResult bool
	loaded       []spec.SymbolID
}

func (m *marker) isNeeded(v *Value) bool {
	return v.usesMembers || v.usesType || v.Place == InResult && m.buildsResult
}

func (m *marker) mark(steps []Step) {
	for _, step := range slices.Backward(steps) {
		switch s := step.(type) {
		case *Run:
			if !s.Action.Supplied || m.isNeeded(s.Result) {
				m.markRun(s)
			}
		case *Start:
			m.markStart(s)
		case *Load:
			if s.Value.usesType {
				m.loaded = append(m.loaded, spec.SymbolID(s.Value.symbol))
			}
		case *Locate:
			if s.Location.Place == InResult {
				useLocation(s.Location)
			}
		case *Relocate:
			useLocation(s.Location)
		case *Finish:
			if s.Count.used {
				useSlot(s.Last)
			}
		case *Choose:
			for _, branch := range s.Branches {
				m.mark(branch)
			}
		}
	}
}

func (m *marker) markRun(run *Run) {
	for i, t := range run.Targets {
		switch ref := run.Action.Refs[i]; {
		case t.Location != nil:
			useLocation(t.Location)
		case t.Value != nil:
			v := t.Value
			use(v, t.As)
			v.isViewed, v.Changes = v.isViewed || t.As.IsType() && t.As != v.Tag && v.Tag.Member == "", v.Changes || t.Changes
			if v.Written == "" && !run.Action.Supplied {
				v.Written = run.Action.TextOf(ref.Span)
			}
			if t.As.IsType() && v.Tag.Member == "" && v.Stays() && m.scope.MayTakeAddress(t.As.Type, ref.Use) {
				m.Types.held[m.Types.key(v.Tag.Type)] = true
			}
		}
	}
	for _, name := range run.Action.Names {
		if m.names.Variables[name.Text] == "yyVAL" {
			run.Result.usesMembers = true
		}
	}
}

func (m *marker) markStart(s *Start) {
	to := s.To
	if !m.isNeeded(to) {
		return
	}
	if to.Place == InResult {
		to.usesType = to.usesType || to.Tag.IsType()
	}
	if s.CopiesWhole && (to.usesMembers || to.Place == InResult) {
		use(s.From, action.Tag{})
	}
	if s.How >= Copy && (to.usesType || !to.Tag.IsType()) {
		use(s.From, s.From.Tag)
	}
}

// use notes that a value is used under a tag.
func use(v *Value, as action.Tag) {
	if useSlot(v.Slot); as.IsType() && v.Tag.Member == "" {
		v.usesType = true
	} else {
		v.usesMembers = true
	}
}

func useLocation(l *Location) {
	l.used = true
	useSlot(l.Before)
	useSlot(l.Last)
	for _, part := range l.Parts {
		useLocation(part)
	}
}

func useSlot(s Slot) {
	if s.Base != nil {
		s.Base.used = true
	}
}

// prune returns the steps that have something to do. It needs the forms of the values.
func (p *planner) prune(steps []Step) []Step {
	return slices.DeleteFunc(steps, func(step Step) bool {
		switch s := step.(type) {
		case *Run:
			return s.Action.IsBlank() || s.Action.Supplied && s.Result.Form == Unused && !s.Result.usesMembers
		case *Start:
			return !startsMembers(s) && s.To.Form == Unused
		case *Load:
			return s.Value.Form == Unused || s.Value.Form == AtHome
		case *Locate:
			return !s.Location.used
		case *Finish:
			return !s.Count.used
		case *Choose:
			idle := true
			for i, branch := range s.Branches {
				s.Branches[i] = p.prune(branch)
				idle = idle && len(s.Branches[i]) == 0
			}
			if !s.Count.used {
				s.Count = nil
			}
			return idle
		}
		return false
	})
}

func startsMembers(s *Start) bool {
	if s.To.Place == InResult {
		return s.CopiesWhole || s.To.Tag.Member != "" && s.How != Keep
	}
	return s.To.usesMembers
}
