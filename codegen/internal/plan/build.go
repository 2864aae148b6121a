package plan

import (
	"slices"

	"github.com/gaur-yacc/gaur/internal/grammar/recipe"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// A builder turns the recipe of one rule into steps, whether they will be needed or not.
type builder struct {
	*planner
	*Reduction
	isMidRule bool
	moved     bool             // the slots' locations no longer give the @$ that the driver has worked out
	slots     map[int]*binding // those that are made on demand, by offset
	loads     []Step           // of those
}

// A binding is what an action sees of one operand.
type binding struct {
	tag      action.Tag // as declared, which for shorthand need not be that of the value
	value    *Value
	location *Location

	isApart bool // its slots do not give its location: it is, or holds, an inlined symbol that is empty or sets its @$
}

// A frame holds the operands of a phrase.
type frame struct {
	*recipe.Phrase
	before   Slot       // the one below its first symbol
	bindings []*binding // as far as they are made; none if the rule is flat

	outer *frame // or nil; it has a binding for each operand before this phrase
}

// parts returns the Parts of the location of a frame whose operands are all bound. An absent option is none.
func (f *frame) parts() (parts []*Location) {
	if !slices.ContainsFunc(f.bindings, func(b *binding) bool { return b.isApart }) {
		return nil
	}
	for _, b := range f.bindings {
		if b.isApart || b.location.Last != b.location.Before {
			parts = append(parts, b.location)
		}
	}
	return parts
}

func (p *planner) build(id spec.RuleID) *Reduction {
	rule, made := &p.Rules[id], &p.recipes[id]
	r := &Reduction{Number: id, Rule: rule, Line: made.Line, Before: len(rule.RHS), IsFlat: made.IsFlat, Result: &Value{Tag: p.tagOf(rule.LHS), Place: InResult}}
	b := &builder{planner: p, Reduction: r, isMidRule: made.IsMidRule}
	f := &frame{Phrase: &made.Phrase, before: Slot{Offset: -1}}
	switch {
	case made.IsTail:
		r.Steps = []Step{&Note{line(r.Line), made.Choice, made.Branch}}
		return r
	case made.IsMidRule:
		r.Before, f.before.Offset = made.Before, made.Skipped-made.Before-1
	}
	location := &Location{Before: f.before, Place: InResult}
	if !made.IsFlat {
		if location.Last = b.bindOperands(f); (b.moved || f.parts() != nil) && p.Settings.Locations && !made.IsMidRule {
			location.Parts = f.parts()
			b.add(&Locate{line(r.Line), location})
		}
	}
	b.addStart(r.Result, f, false)
	b.run(f, r.Result, location)
	r.Steps = append(b.loads, r.Steps...)
	return r
}

// buildHook returns the plan of an action that has no rule, or nil if there is no action.
func (p *planner) buildHook(code *spec.Action, place Place) *Reduction {
	if code == nil {
		return nil
	}
	b := &builder{planner: p, Reduction: &Reduction{Line: code.Pos.Line, IsFlat: true, Result: &Value{Place: place}}}
	b.run(&frame{Phrase: &recipe.Phrase{Action: action.Of(code)}}, b.Result, &Location{Place: place})
	return b.Reduction
}

func (b *builder) add(steps ...Step) { b.Steps = append(b.Steps, steps...) }

// bindOperands adds the steps that give each operand its value, and returns the last slot.
func (b *builder) bindOperands(f *frame) Slot {
	last := f.before
	for i := range f.Operands {
		var made *binding
		switch o := &f.Operands[i]; {
		case len(o.Phrases) == 0:
			made = b.bindSlot(f, o, Slot{last.Base, last.Offset + 1})
		case o.IsChosen:
			made = b.bindChoice(f, o, last)
		default:
			made = b.bindPhrase(f, o, o.Phrases[0], last)
		}
		f.bindings, last = append(f.bindings, made), made.location.Last
	}
	return last
}

func (b *builder) newSlot(slot Slot, symbol int32, tag action.Tag, number int) *binding {
	value := &Value{Tag: tag, Slot: slot, Number: number, symbol: symbol}
	return &binding{tag: tag, value: value, location: &Location{Before: Slot{slot.Base, slot.Offset - 1}, Last: slot}}
}

func (b *builder) bindSlot(f *frame, o *recipe.Operand, slot Slot) *binding {
	made := b.newSlot(slot, o.Symbol, b.tagOf(spec.SymbolID(o.Symbol)), len(f.bindings)+1)
	b.add(&Load{line(f.Line), made.value})
	if slot.Base != nil && !made.tag.IsType() {
		// A function literal that runs later could no longer find this slot.
		variable := b.newVariable(f, o)
		variable.IsWhole = variable.IsWhole || made.tag.IsZero()
		b.add(b.copyOf(variable, made.value, f.Line, true))
		made.value = variable
	}
	return made
}

func (b *builder) newVariable(f *frame, o *recipe.Operand) *Value {
	_, path := o.Tag.SplitMember()
	isWhole := path != "" || b.reach.otherMembers && !o.IsShorthand || b.Types.HasExtra && o.Tag.Member != ""
	return &Value{Tag: o.Tag, Place: InVariable, Number: len(f.bindings) + 1, IsWhole: isWhole}
}

// bindPhrase adds the steps for one alternative of an inlined operand.
func (b *builder) bindPhrase(outer *frame, o *recipe.Operand, p *recipe.Phrase, before Slot) *binding {
	f := &frame{Phrase: p, before: before, outer: outer}
	made := &binding{tag: o.Tag, location: &Location{Before: before, Last: b.bindOperands(f), Place: InVariable}}
	runs := p.Action != nil && (p.Action.Supplied || !b.isMidRule)
	made.location.Parts = f.parts()
	made.isApart = made.location.Parts != nil || made.location.Last == before && !o.IsShorthand
	needsOwn := runs && slices.ContainsFunc(p.Action.Refs, func(ref action.Ref) bool {
		return ref.Kind == action.ResultLocation || ref.Kind == action.SymbolLocation && b.changesLocation(ref.Use)
	})
	if made.location.Last == (Slot{before.Base, before.Offset + 1}) && !made.isApart && !needsOwn {
		made.location.Place = InSlot
	} else {
		b.add(&Locate{line(p.Line), made.location})
	}
	if p.Passes > 0 && !runs {
		if passed := f.bindings[p.Passes-1].value; passed.Tag == o.Tag || b.sameType(passed.Tag.Type, o.Tag.Type) {
			made.value = passed
			return made
		}
	}
	made.value = b.newVariable(outer, o)
	if b.addStart(made.value, f, o.IsShorthand); runs {
		b.run(f, made.value, made.location)
	}
	if runs && slices.ContainsFunc(p.Action.Refs, func(ref action.Ref) bool { return ref.Kind == action.ResultLocation && b.changesLocation(ref.Use) }) {
		b.add(&Relocate{line(p.Line), made.location})
		b.moved, made.isApart = true, true
	}
	if runs && o.Tag.IsType() && slices.ContainsFunc(p.Action.Refs, func(ref action.Ref) bool {
		return ref.Kind == action.ResultValue && b.scope.MayTakeAddress(o.Tag.Type, ref.Use)
	}) {
		// A pointer to this $$ must not lead to the $n of the outer rule.
		own := made.value
		made.value = b.newVariable(outer, o)
		b.add(b.copyOf(made.value, own, p.Line, true))
	}
	return made
}

// bindChoice adds the steps for an inlined operand whose alternative is chosen while parsing.
func (b *builder) bindChoice(outer *frame, o *recipe.Operand, before Slot) *binding {
	choose := &Choose{line: line(outer.Line), Choice: o.Choice, Count: &Count{}}
	made := &binding{tag: o.Tag, value: b.newVariable(outer, o), location: &Location{Before: before, Last: Slot{Base: choose.Count}, Place: InVariable}}
	steps := append(b.Steps, &Start{line: choose.line, To: made.value, Declares: true, How: Zero}, choose, &Locate{choose.line, made.location})
	for _, p := range o.Phrases {
		b.Steps = nil
		taken := b.bindPhrase(outer, o, p, before)
		b.add(b.copyOf(made.value, taken.value, p.Line, false), &Finish{line(p.Line), choose.Count, taken.location.Last})
		choose.Branches = append(choose.Branches, b.Steps)
	}
	b.Steps, b.moved = steps, true
	return made
}

// operand returns the binding of $n in a phrase.
func (b *builder) operand(f *frame, n int) *binding {
	switch {
	case n <= 0 && f.outer != nil: // what lies below an inlined phrase is what comes before it as written
		return b.operand(f.outer, len(f.outer.bindings)+n)
	case 0 < n && n <= len(f.bindings):
		return f.bindings[n-1]
	}
	slot := Slot{Offset: f.before.Offset + n}
	if b.slots == nil {
		b.slots = map[int]*binding{}
	}
	if b.slots[slot.Offset] == nil {
		symbol := spec.End // which has no tag
		if n > 0 {
			symbol = spec.SymbolID(f.Operands[n-1].Symbol)
		} else if b.Settings.TypeTags {
			symbol = b.symbolAt(b.Number, len(b.Rule.RHS)-1-slot.Offset)
		}
		b.slots[slot.Offset] = b.newSlot(slot, int32(symbol), b.tagOf(symbol), n)
		b.loads = append(b.loads, &Load{line(f.Line), b.slots[slot.Offset].value})
	}
	return b.slots[slot.Offset]
}

// run adds the step for the action of a phrase, if it has one.
func (b *builder) run(f *frame, result *Value, location *Location) {
	if f.Action == nil {
		return
	}
	run := &Run{line(f.Action.Line), f.Action, result, make([]Target, len(f.Action.Refs))}
	for i, ref := range f.Action.Refs {
		of := &binding{tag: result.Tag, value: result, location: location}
		if ref.Kind.IsOperand() {
			of = b.operand(f, ref.Index)
		}
		switch t := &run.Targets[i]; ref.Kind {
		case action.ResultValue, action.SymbolValue:
			t.Value, t.As = of.value, ref.Tag
			if ref.Tag == of.tag || ref.Tag.IsType() && b.sameType(ref.Tag.Type, of.value.Tag.Type) {
				t.As = of.value.Tag
			}
			t.Changes = t.As.IsType() && b.scope.MayChange(t.As.Type, ref.Use)
			t.IsSnapshot = ref.Captured && !t.As.IsType() && of.value.Place == InSlot && of.value.Slot.Offset < b.OffsetOf(0)
			b.noteView(t)
		case action.ResultLocation, action.SymbolLocation:
			t.Location, t.IsSnapshot = of.location, ref.Captured && of.location.Place == InSlot
		}
	}
	b.add(run)
}

// OffsetOf returns the offset of the slot that goyacc calls yyDollar[n].
func (r *Reduction) OffsetOf(n int) int {
	if r.Rule == nil {
		return n - 1
	}
	return n - 1 - (r.Before - len(r.Rule.RHS))
}

// noteView takes in a reference that may see a value under another Go type than its own.
func (b *builder) noteView(t *Target) {
	if t.As.IsType() && t.As != t.Value.Tag && t.Value.Tag.Member == "" {
		b.Types.Dynamic = true
	}
}
