package runtime // if yyWithViews

import __yyreflect__ "reflect"

// An action may see a value under another type than its symbol's, as in $<int>1. All
// such views are of one variable. That is an interface{}, called a box here, or else a
// member of the %union, with a box beside it for what does not fit the member.

// A yyVariable stands in a box for its content, once an action has taken the address of that.
type yyVariable struct {
	pointer __yyreflect__.Value

	// If the content did not fit the variable, it stays the content for as long as the variable is zero.
	isAside bool
	content interface{}
}

func (v yyVariable) isUntouched() bool {
	return v.isAside && __yyreflect__.DeepEqual(v.pointer.Interface(), __yyreflect__.New(v.pointer.Type().Elem()).Interface())
}

// yyContent returns the value in a box.
func yyContent(box interface{}) interface{} {
	v, ok := box.(yyVariable)
	switch {
	case !ok:
		return box
	case v.isUntouched():
		return v.content
	}
	return v.pointer.Elem().Interface()
}

// yyStore sets what a pointer leads to, if the value fits there.
func yyStore(pointer __yyreflect__.Value, value interface{}) bool {
	to, from := pointer.Elem(), __yyreflect__.ValueOf(value)
	isInterface := to.Kind() == __yyreflect__.Interface
	switch {
	case value == nil && isInterface:
		to.Set(__yyreflect__.Zero(to.Type()))
	case value != nil && (from.Type() == to.Type() || isInterface && from.Type().Implements(to.Type())):
		to.Set(from)
	default:
		return false
	}
	return true
}

func yyAssignBox(box *interface{}, value interface{}) {
	if v, ok := (*box).(yyVariable); ok && yyStore(v.pointer, value) {
		value = yyVariable{pointer: v.pointer}
	}
	*box = value
}

// yyAddressInBox returns the address of the content of a box, as a pointer of the same
// type as like. If the content does not fit, the pointer leads to a zero.
func yyAddressInBox(box *interface{}, like interface{}) interface{} {
	if v, ok := (*box).(yyVariable); ok && v.pointer.Type() == __yyreflect__.TypeOf(like) {
		return v.pointer.Interface()
	}
	v := yyVariable{pointer: __yyreflect__.New(__yyreflect__.TypeOf(like).Elem())}
	if content := yyContent(*box); !yyStore(v.pointer, content) {
		v.isAside, v.content = true, content
	}
	*box = v
	return v.pointer.Interface()
}

// yyAssignMember is yyAssignBox for a member, which it is given a pointer to.
func yyAssignMember(member interface{}, extra *interface{}, value interface{}) { // if yyWithMemberViews
	if !yyStore(__yyreflect__.ValueOf(member), value) {
		yyAssignBox(extra, value)
	}
}

// yyAddressInMember is yyAddressInBox for a member. The content of an interface has no address, so that is copied.
func yyAddressInMember(member interface{}, extra *interface{}, like interface{}) interface{} { // if yyWithMemberViews
	if __yyreflect__.TypeOf(member) == __yyreflect__.TypeOf(like) {
		return member
	}
	pointer, content := __yyreflect__.New(__yyreflect__.TypeOf(like).Elem()), __yyreflect__.ValueOf(member).Elem().Interface()
	if content != nil && yyStore(pointer, content) {
		return pointer.Interface()
	}
	return yyAddressInBox(extra, like)
}

// yyWriteBack puts such a copy back.
func yyWriteBack(member, pointer interface{}) { // if yyWithMemberViews
	to, from := __yyreflect__.ValueOf(member).Elem(), __yyreflect__.ValueOf(pointer).Elem()
	if to.Kind() == __yyreflect__.Interface && !to.IsNil() && to.Elem().Type() == from.Type() {
		to.Set(from)
	}
}
