package codegen

import (
	"fmt"
	"go/token"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
)

// An expander turns the references of one action into Go.
type expander struct {
	*clause
	*plan.Run
	before, after []string // the statements that this needs around the action
	edits         []action.Edit
	aliases       aliases

	assignments map[action.Span]*viewAssignment // by statement
}

// text returns the action as Go, on the same lines.
func (e *expander) text() string {
	a := e.Action
	definitions := a.Definitions()
	for i, ref := range a.Refs {
		edit := action.Edit{Span: ref.Span}
		if j := slices.IndexFunc(definitions, func(d action.Definition) bool { return d.Span == ref.Span && d.Statement != action.Span{} }); j >= 0 {
			edit.Text = e.define(definitions[j], ref, &e.Targets[i])
		} else {
			edit.Text = e.expand(ref, &e.Targets[i])
		}
		if ref.Access == action.Address && len(ref.Path) == 0 && strings.HasSuffix(a.Text[:ref.Start], "&") && strings.HasPrefix(edit.Text, "(*") && token.IsIdentifier(strings.Trim(edit.Text, "(*)")) {
			edit.Start, edit.Text = ref.Start-1, strings.Trim(edit.Text, "(*)") // staticcheck would find &(*p)
		}
		e.edits = append(e.edits, edit)
		e.followFirstSlot(ref, &e.Targets[i])
	}
	for _, name := range a.Names {
		if e.Run.Result.Place == plan.InVariable && name.Text == e.names.Of("yyVAL") {
			e.edits = append(e.edits, action.Edit{Span: name.Span, Text: e.members(e.Run.Result)})
		}
	}
	for _, assignment := range e.assignments { // no two begin or end at one place, so their order does not matter
		e.edits = append(e.edits, assignment.edits()...)
	}
	return action.Rewrite(a.Text, append(e.edits, e.renames(a)...))
}

// define returns the variable that stands for a place on the left of :=, as in $$, err := f(). The
// place is declared outside the action's block, so := would only hide it.
func (e *expander) define(d action.Definition, ref action.Ref, t *plan.Target) string {
	type definitionIn struct {
		*plan.Run
		action.Definition
	}
	name, _ := e.variable(definitionIn{e.Run, d}, "new", true)
	around := func(at int, text string) action.Edit {
		return action.Edit{Span: action.Span{Start: at, End: at}, Text: text}
	}
	var load, store string
	if t.Value != nil && t.IsView() {
		places, addresses, suffix := e.placesOf(t.Value)
		load, store = e.conversion(t.As.Type, places...), e.names.Of("yyAssign"+suffix)+"("+addresses+", "+name+")"
	} else {
		load = e.expand(ref, t)
		store = load + " = " + name
	}
	e.edits = append(e.edits, around(d.Statement.Start, name+" := "+load+"; "), around(d.Statement.End, "; "+store))
	return name
}

// followFirstSlot lets yyVAL, which has started as the outer rule's $1, follow what an inlined action does to that as $0.
func (e *expander) followFirstSlot(ref action.Ref, t *plan.Target) {
	if e.Run.Result == e.clause.Result || ref.Kind != action.SymbolValue || ref.Index > 0 || !t.Value.IsFirstSlot() || !ref.MayChange(0) {
		return
	}
	tag := t.As
	if tag.IsType() {
		tag = t.Value.Tag
	}
	if member, _ := tag.SplitMember(); !tag.IsType() {
		e.after = append(e.after, e.member(e.clause.Result, member)+" = "+e.member(t.Value, member))
	}
}

func (e *expander) expand(ref action.Ref, t *plan.Target) string {
	switch {
	case ref.Kind == action.RaiseError:
		return e.raise(e.Run)
	case ref.Kind == action.Label: // Go allows it once in a function, and all actions are in one
		suffix, _ := e.variable(e.Run, fmt.Sprintf("%d_%d", e.Number, e.clause.Result.Place), true)
		return e.Action.TextOf(ref.Span) + "_" + suffix
	case t.Location != nil:
		return e.expandLocation(ref, t)
	case t.Value == nil:
		return e.names.In(controls[ref.Kind])
	case ref.Kind == action.ResultValue && e.AssignsInPlace:
		return selector(e.names.Of("yyResult"), e.Assigned)
	case t.IsView():
		return e.view(ref, t)
	case t.As.IsType():
		return e.alias(ref, t, e.typedPlace(t.Value))
	case t.IsSnapshot:
		name, isNew := e.variableOf(t.Value, forSnapshot)
		if isNew {
			e.before = append(e.before, declaration(name, " := "+e.slot(t.Value.Slot))...)
		}
		return selector(name, t.As.Member)
	}
	return e.alias(ref, t, e.member(t.Value, t.As.Member))
}

// expandLocation gives a location a variable of its own where the action may keep it.
func (e *expander) expandLocation(ref action.Ref, t *plan.Target) string {
	place := e.location(t.Location)
	isKept := t.Location.Place == plan.InResult && !e.locationInValue() && e.keepsLocation()
	if !t.IsSnapshot && !isKept {
		return place
	}
	type copyOf struct {
		*plan.Run
		*plan.Location
	}
	name, isNew := e.variable(copyOf{e.Run, t.Location}, "at", false)
	if isNew {
		e.before = append(e.before, declaration(name, " := "+place)...)
	}
	if isNew && isKept {
		e.after = append(e.after, place+" = "+name)
	}
	return name
}

// keepsLocation reports whether the action has @$ in a function literal that may run later, or takes its address.
func (e *expander) keepsLocation() bool {
	for _, ref := range e.Action.Refs {
		if ref.Kind == action.ResultLocation && (ref.Captured || ref.Access == action.Address) {
			return true
		}
	}
	return false
}

// view returns the Go for a value under a type that it is not held as. A read converts
// it, and gives zero if it does not fit. runtime/views.go has the rest.
func (e *expander) view(ref action.Ref, t *plan.Target) string {
	v, goType := t.Value, t.As.Type
	places, addresses, suffix := e.placesOf(v)
	pointer := fmt.Sprintf("%s(%s, (*%[3]s)(nil)).(*%[3]s)", e.names.Of("yyAddressIn"+suffix), addresses, e.typeName(goType))
	switch isStatement := ref.Statement != (action.Span{}); {
	case !t.Changes:
		return e.conversion(goType, places...)
	case isStatement && ref.Called && v.Tag.Member != "":
		return "(*" + e.assignView(ref, t, pointer, e.names.Of("yyWriteBack")+"(&"+places[0]) + ")"
	case !isStatement || ref.Access != action.Write:
		return "(*" + pointer + ")"
	}
	return e.assignView(ref, t, e.conversion(goType, places...), e.names.Of("yyAssign"+suffix)+"("+addresses)
}

// placesOf returns where a view finds a value, their addresses, and the end of the names of the functions in runtime/views.go that take those.
func (e *expander) placesOf(v *plan.Value) (places []string, addresses, suffix string) {
	if v.Tag.Member == "" {
		places, suffix = []string{e.typedPlace(v)}, "Box"
	} else if places, suffix = []string{e.member(v, v.Tag.Member)}, "Member"; e.plan.Types.HasExtra {
		places = append(places, e.member(v, plan.ExtraMember))
	}
	return places, "&" + strings.Join(places, ", &"), suffix
}

// A viewAssignment is a statement that assigns views. It works on variables, which are
// stored when it is done. So $<int>1 *= 2 becomes
//
//	func() { view := asInt(box); view *= 2; yyAssignBox(&box, view) }()
//
// which can stand wherever the statement can.
type viewAssignment struct {
	statement     action.Span
	before, after []string
}

func (a *viewAssignment) edits() []action.Edit {
	start, end := action.Span{Start: a.statement.Start, End: a.statement.Start}, action.Span{Start: a.statement.End, End: a.statement.End}
	return []action.Edit{{Span: start, Text: "func() { " + strings.Join(a.before, "; ") + "; "}, {Span: end, Text: "; " + strings.Join(a.after, "; ") + " }()"}}
}

// assignView returns the variable that a statement assigns in the place of a view.
func (e *expander) assignView(ref action.Ref, t *plan.Target, load, store string) string {
	type viewIn struct {
		*viewAssignment
		value *plan.Value
		as    action.Tag
	}
	a := e.assignments[ref.Statement]
	if a == nil {
		a = &viewAssignment{statement: ref.Statement}
		e.assignments[ref.Statement] = a
	}
	name, isNew := e.variable(viewIn{a, t.Value, t.As}, stemOf(t.Value), true)
	if isNew {
		a.before, a.after = append(a.before, name+" := "+load, "_ = "+name), append(a.after, store+", "+name+")")
	}
	return name
}
