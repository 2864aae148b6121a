package plan

import (
	"cmp"
	"slices"
)

// keepNeeded fills in the plan's Reductions, and what their steps ask of the driver.
func (p *planner) keepNeeded(reductions []*Reduction) {
	for _, r := range reductions {
		eachStep(r.Steps, func(step Step) bool {
			switch s := step.(type) {
			case *Choose:
				p.Choices = max(p.Choices, s.Choice+1)
			case *Locate:
				p.SpansForms, p.SpansEmpty = true, p.SpansEmpty || len(s.Location.Parts) > 0
			case *Relocate:
				p.SetsSpans = true
			case *Load:
				p.noteType(s.Value.Tag.Type, s.Line(), s.Value.IsOpen)
			case *Start:
				p.HasPaths = p.HasPaths || s.How == Zero && len(StepsBefore(s.To.Tag)) > 0
				p.noteType(cmp.Or(s.Type, s.To.Tag.Type), s.Line(), s.To.IsOpen)
				if s.From != nil {
					p.noteType(s.From.Tag.Type, s.Line(), s.From.IsOpen)
				}
			case *Run:
				for _, t := range s.Targets {
					if t.IsView() {
						p.noteType(t.As.Type, s.Line(), true)
						p.ChangesViews = p.ChangesViews || t.Changes
					}
				}
			}
			return true
		})
	}
	for _, r := range reductions {
		if r.Rule == nil {
			continue
		}
		// A tail's slot is still that of its first symbol, whose location has to be kept.
		if made := &p.recipes[r.Number]; made.IsTail && made.Choice >= p.Choices && !p.Settings.Locations {
			continue
		} else if made.IsTail {
			p.Choices = max(p.Choices, made.Choice+1)
		}
		if len(r.Steps) > 0 || r.Unpins || p.Copies.CapturesStack && r.Rule.Action != nil {
			p.Reductions, r.OnlyPassesOn = append(p.Reductions, r), r.onlyPassesOn(p.Types.Dynamic)
			r.AssignsInPlace = !p.Copies.MayMirror() && !p.Copies.CapturesStack && r.onlyAssignsAtTheEnd()
		}
	}
}

// noteType takes in a type that a step names, or "".
func (p *planner) noteType(goType string, line int, isConverted bool) {
	if goType != "" && p.TypeLines[goType] == 0 {
		p.Spellings, p.TypeLines[goType] = append(p.Spellings, goType), line
	}
	if goType != "" && isConverted && !slices.Contains(p.Converted, goType) {
		p.Converted = append(p.Converted, goType)
	}
}

// onlyAssignsAtTheEnd reports whether nothing touches yyVAL but the last statement of the one action, which assigns one member.
func (r *Reduction) onlyAssignsAtTheEnd() bool {
	if !r.IsFlat || len(r.Distinct) != 1 || r.Assigned == "" || !r.Distinct[r.Assigned] || r.Named["yyVAL"] {
		return false
	}
	return !slices.ContainsFunc(r.Steps, func(step Step) bool {
		switch s := step.(type) {
		case *Load:
			return false
		case *Run:
			return !s.Action.EndsInItsOnlyResult()
		}
		return true
	})
}

// onlyPassesOn reports whether the action changes nothing. With boxed values, $$ = $1 also drops one of another type than its tag.
func (r *Reduction) onlyPassesOn(isBoxed bool) bool {
	if !r.IsFlat || r.Unpins {
		return false
	}
	for run := range r.Runs {
		if !run.Action.IsAssignmentOfRefs() {
			return false
		}
		to, from := run.Targets[0], run.Targets[1]
		return to.Value == r.Result && from.Value != nil && from.Value.IsFirstSlot() && to.As == from.As && to.As == to.Value.Tag && from.As == from.Value.Tag &&
			!to.As.IsZero() && from.Value.Form != Pinned && !(isBoxed && to.As.IsType())
	}
	return false
}
