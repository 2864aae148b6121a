package runtime // if yyWithViews

import __yyreflect__ "reflect"

// An action may see a value under another type than its symbol's, as in $<int>1. All
// such views are of one variable. That is an interface{}, called a box here, or else a
// member of the %union, with a box beside it for what does not fit the member.

// A yyVariable stands in a box for its content, once an action has taken the address of that.
type yyVariable struct{ pointer __yyreflect__.Value }

// yyContent returns the value in a box.
func yyContent(box interface{}) interface{} {
	if v, ok := box.(yyVariable); ok {
		return v.pointer.Elem().Interface()
	}
	return box
}

// yyStore sets what a pointer leads to, if the value fits there. nil fits anywhere, as zero.
func yyStore(pointer __yyreflect__.Value, value interface{}) bool {
	to, from := pointer.Elem(), __yyreflect__.ValueOf(value)
	switch {
	case value == nil:
		to.Set(__yyreflect__.Zero(to.Type()))
	case from.Type() == to.Type(), to.Kind() == __yyreflect__.Interface && from.Type().Implements(to.Type()):
		to.Set(from)
	default:
		return false
	}
	return true
}

func yyAssignBox(box *interface{}, value interface{}) {
	if v, ok := (*box).(yyVariable); !ok || !yyStore(v.pointer, value) {
		*box = value
	}
}

// yyAddressInBox returns the address of the content of a box, as a pointer of the same
// type as like. If the content does not fit, it stays, and the pointer leads to a zero.
func yyAddressInBox(box *interface{}, like interface{}) interface{} {
	if v, ok := (*box).(yyVariable); ok && v.pointer.Type() == __yyreflect__.TypeOf(like) {
		return v.pointer.Interface()
	}
	pointer := __yyreflect__.New(__yyreflect__.TypeOf(like).Elem())
	if yyStore(pointer, yyContent(*box)) {
		*box = yyVariable{pointer}
	}
	return pointer.Interface()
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
