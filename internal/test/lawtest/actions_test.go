package lawtest

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
)

// An action is the code of a rule. Most begin by declaring an int n from their
// values, and make all that they store from it.
type action struct{ statements []statement }

// A statement is Go source, and a function that does the same in the model.
type statement struct {
	source string
	run    func(*frame)
}

// A frame is one run of an action in the model.
type frame struct {
	*derivation
	values  []reflect.Value // $$, then $1 and so on; each is a variable
	columns []int           // of the tokens among them
	n       int
	ended   bool // by break
}

func actionOf(source string, run func(*frame)) *action {
	return &action{[]statement{{source, run}}}
}

func (a *action) run(f *frame) {
	for _, s := range a.statements {
		if s.run(f); f.ended {
			return
		}
	}
}

// An actionWriter invents one action.
type actionWriter struct {
	*inventor
	movable bool
	items   []*symbol
	types   []reflect.Type // of $$, $1 and so on
	valued  []int          // the indexes of the values that the action may use
	midRule bool
}

func (in *inventor) newWriter(lhs *symbol, result reflect.Type, items []*symbol) *actionWriter {
	w := &actionWriter{inventor: in, movable: lhs.movable, items: items, types: []reflect.Type{result}}
	for _, item := range items {
		w.types = append(w.types, item.typ)
	}
	for i, t := range w.types {
		if t != nil {
			w.valued = append(w.valued, i)
		}
	}
	return w
}

// beforeEnd makes w the writer of a mid-rule action. Such an action cannot use the
// value of an inlined nonterminal, whose action runs at the end of the rule.
func (w *actionWriter) beforeEnd() *actionWriter {
	w.midRule = true
	w.valued = slices.DeleteFunc(w.valued, func(i int) bool { return i > 0 && mayWaitForEnd(w.items[i-1]) })
	return w
}

func mayWaitForEnd(s *symbol) bool {
	switch s.form {
	case option:
		return mayWaitForEnd(s.operand)
	case group:
		return slices.ContainsFunc(s.rules, func(r *rule) bool { return slices.ContainsFunc(r.items, mayWaitForEnd) })
	}
	return s.movable
}

// mayView reports whether gaur allows another tag for a value, which it does not for shorthand or what is inlined.
func (w *actionWriter) mayView(i int) bool {
	if i == 0 {
		return w.midRule || !w.movable
	}
	return w.items[i-1].form < group && !w.items[i-1].movable
}

// mayWrite reports whether gaur allows a value to be changed, which in a mid-rule action takes a place on the stack.
func (w *actionWriter) mayWrite(i int) bool {
	return i == 0 || !w.midRule || w.items[i-1].form < group || w.items[i-1].form == plus || w.items[i-1].form == separatedNonemptyList
}

// addActions gives code to the mid-rule actions of r, and mostly an action to r itself.
func (in *inventor) addActions(lhs *symbol, r *rule) {
	for i, item := range r.items {
		if item.form == midRule {
			item.action = in.newWriter(lhs, item.typ, r.items[:i]).beforeEnd().random(in.oneIn(3))
		}
	}
	w, sameType := in.newWriter(lhs, lhs.typ, r.items), lhs.typ == nil || len(r.items) == 0 || r.items[0].typ == lhs.typ
	if !sameType && in.fitsUnion || in.oneIn(3) {
		r.action = w.random(false)
		return
	}
	passes := sameType
	if !sameType {
		first := r.items[0].typ
		in.notBothMembers[[2]reflect.Type{first, lhs.typ}] = true
		in.mustBeKnown[first], in.mustBeKnown[lhs.typ] = true, true
		in.notMembers[lhs.typ] = in.notMembers[lhs.typ] || first == nil
		passes = first != nil && first.AssignableTo(lhs.typ)
	}
	if !passes || !in.oneIn(3) {
		r.action = w.random(true)
	}
}

// random returns an action. With usesDefault it may read or keep the value that $$ starts with.
func (w *actionWriter) random(usesDefault bool) *action {
	hasResult := w.types[0] != nil
	if hasResult && !usesDefault && w.oneIn(4) { // no effects, so gaur fix may move it
		build, n := w.constructorOf(w.types[0]), 1+w.rng.IntN(99)
		return actionOf("$$ = "+build.source(fmt.Sprint(n)), func(f *frame) { f.values[0].Set(build.value(n)) })
	}
	var read []int // not all, since gaur saves work on values that no action reads
	for _, i := range w.valued {
		if (i > 0 || usesDefault) && !w.oneIn(4) {
			read = append(read, i)
		}
	}
	statements := []statement{w.effect("n := ", read)}
	if hasResult && !usesDefault {
		statements = append(statements, w.store(0))
	}
	for range w.rng.IntN(4) {
		statements = append(statements, w.statement())
	}
	if len(statements) > 1 && w.oneIn(2) {
		statements = append(statements, w.effect("n = ", w.valued))
	}
	return &action{append(statements, statement{"_ = n", func(*frame) {}})}
}

// reporting returns an action that records all its values, and leaves $$ as it starts.
func (w *actionWriter) reporting() *action {
	return &action{[]statement{w.effect("", w.valued)}}
}

// totalAction returns the action of the start symbol, which runs after all those of the lexer.
func (in *inventor) totalAction() *action {
	if in.countsTokens {
		return actionOf("$$ = «step»(0, count)", func(f *frame) { f.values[0].SetInt(int64(f.Step(0, f.count))) })
	}
	return actionOf("$$ = «step»(0)", func(f *frame) { f.values[0].SetInt(int64(f.Step(0))) })
}

func reference(i int) string {
	if i == 0 {
		return "$$"
	}
	return fmt.Sprint("$", i)
}

// call returns a call that records its arguments, in order unless the action may move.
func (w *actionWriter) call(arguments ...string) (source string, run func(*frame, ...any) int) {
	id := w.newID()
	list := strings.Join(append([]string{fmt.Sprint(id)}, arguments...), ", ")
	if w.movable {
		return "«note»(" + list + ")", func(f *frame, values ...any) int { return f.Note(id, values...) }
	}
	return "«step»(" + list + ")", func(f *frame, values ...any) int { return f.Step(id, values...) }
}

// effect records the values at the indexes, and perhaps the columns of tokens.
func (w *actionWriter) effect(assignment string, indexes []int) statement {
	var arguments []string
	var located []int
	for _, i := range indexes {
		arguments = append(arguments, reference(i))
	}
	for i, item := range w.items {
		if w.usesColumns && item.isToken() && w.oneIn(2) {
			arguments, located = append(arguments, fmt.Sprintf("@%d.FirstColumn", i+1)), append(located, i+1)
		}
	}
	source, call := w.call(arguments...)
	return statement{assignment + source, func(f *frame) {
		var values []any
		for _, i := range indexes {
			values = append(values, f.values[i].Interface())
		}
		for _, i := range located {
			values = append(values, f.columns[i])
		}
		f.n = call(f, values...)
	}}
}

// statement returns a simple statement, perhaps inside a closure or beside a label.
func (w *actionWriter) statement() statement {
	inner, label := w.simple(), fmt.Sprintf("«label %d»", w.newID())
	ifEven := func(f *frame) {
		if f.n%2 == 0 {
			inner.run(f)
		}
	}
	switch w.rng.IntN(10) {
	case 0:
		return statement{"func() { " + inner.source + " }()", inner.run}
	case 1:
		return statement{label + ": for { " + inner.source + "; break " + label + " }", inner.run}
	case 2:
		return statement{"if world.Odd(n) { goto " + label + " }; " + inner.source + "; " + label + ": _ = n", ifEven}
	case 3:
		return statement{"if world.Odd(n) { break }; " + inner.source, func(f *frame) {
			f.ended = f.n%2 == 1
			ifEven(f)
		}}
	}
	return inner
}

func (w *actionWriter) simple() statement {
	if len(w.valued) == 0 {
		return w.catchUp()
	}
	i, other := pick(w.rng, w.valued), pick(w.rng, w.valued)
	v, _ := describe(w.types[i])
	switch kind := w.rng.IntN(10); {
	case !w.mayWrite(i):
		return w.catchUp()
	case kind < 3 && !w.fitsUnion && w.mayView(i):
		return w.view(i)
	case kind < 6 && i > 0 && !w.fitsUnion && !w.movable:
		return w.keep(i)
	case kind == 6:
		return w.catchUp()
	case i != other && w.types[other].AssignableTo(w.types[i]):
		return statement{reference(i) + " = " + reference(other), func(f *frame) { f.values[i].Set(f.values[other]) }}
	case v.bump != "":
		return statement{fmt.Sprintf(v.bump, reference(i)), func(f *frame) { f.values[i].Set(reflect.ValueOf(v.bumped(f.values[i].Interface()))) }}
	}
	return w.store(i)
}

func (w *actionWriter) store(i int) statement {
	build := w.constructorOf(w.types[i])
	return statement{reference(i) + " = " + build.source("n"), func(f *frame) { f.values[i].Set(build.value(f.n)) }}
}

// view reads or writes a value as $<T>n, with another type than its own.
func (w *actionWriter) view(i int) statement {
	own := w.types[i]
	t := w.relativeOf(own)
	w.notMembers[own], w.notMembers[t] = true, true
	view := "$<" + w.typeName(t) + ">" + reference(i)[1:]
	switch {
	case t == intType && w.oneIn(2):
		return statement{view + " += n", func(f *frame) { f.values[i].Set(reflect.ValueOf(int(assertType(f.values[i], t).Int()) + f.n)) }}
	case isInterface(own) && !isInterface(t) && w.oneIn(2):
		build := w.constructorOf(t)
		return statement{view + " = " + build.source("n"), func(f *frame) { f.values[i].Set(build.value(f.n)) }}
	case !isInterface(own) && isInterface(t) && w.oneIn(2):
		build := w.constructorOf(own)
		return statement{view + " = " + build.source("n"), func(f *frame) { f.values[i].Set(build.value(f.n)) }}
	}
	source, call := w.call(view)
	return statement{"n = " + source, func(f *frame) { f.n = call(f, assertType(f.values[i], t).Interface()) }}
}

// keep leaves a closure that reads and writes $i, through a pointer or by name. A
// later action calls it, while the value is on the stack or after it has left.
func (w *actionWriter) keep(i int) statement {
	w.notMembers[w.types[i]] = true
	setUp, variable := "", reference(i)
	if !w.oneIn(4) {
		setUp, variable = "p := &"+variable+"; ", "*p"
	}
	build := w.constructorOf(w.types[i])
	source, call := w.call(variable)
	return statement{
		fmt.Sprintf("{ %seffects.Later(func() { %s = %s }) }", setUp, variable, build.source(source)),
		func(f *frame) { f.Later(func() { f.values[i].Set(build.value(call(f, f.values[i].Interface()))) }) },
	}
}

func (w *actionWriter) catchUp() statement {
	if w.movable {
		return w.effect("n = ", w.valued)
	}
	return statement{"effects.CatchUp()", func(f *frame) { f.CatchUp() }}
}
