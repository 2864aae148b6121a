package runtime // if yyWithReflection

import __yyreflect__ "reflect"

// yyAnyEscapes reports whether actions may take the address of a value on the
// stack, which depends on types that the grammar does not show. $1.Pos() takes
// one if $1 is a struct and Pos has a pointer receiver, but not if it is an interface.
//
// Each path leads from a yySymType to a field or method, or else ends in "&" or
// "[:]". A step "[]" is an index. $1.names[0].String() is {"member", "names", "[]", "String"}.
func yyAnyEscapes(paths [][]string) bool {
	for _, path := range paths {
		if yyEscapes(__yyreflect__.TypeOf(&yyNoValue).Elem(), path) {
			return true
		}
	}
	return false
}

// yyEscapes follows a path through a value of type t that lies on the stack.
func yyEscapes(t __yyreflect__.Type, path []string) bool {
	step, rest := path[0], path[1:]
	switch kind := t.Kind(); {
	case step == "&":
		return true
	case kind == __yyreflect__.Ptr, kind == __yyreflect__.Interface:
		return false
	case step == "[:]":
		return kind == __yyreflect__.Array
	case step == "[]":
		return kind == __yyreflect__.Array && yyEscapes(t.Elem(), rest)
	case yyHasMethod(t, step):
		return false // its receiver is a copy
	case kind != __yyreflect__.Struct:
		return true // a method of the pointer, or one that reflect does not show
	}
	field, ok := t.FieldByName(step)
	switch {
	case !ok:
		return true
	case len(rest) > 0:
		return yyEscapes(field.Type, rest)
	}
	// A method can hide a field of an embedded struct.
	return len(field.Index) > 1 && (field.PkgPath != "" || yyHasMethod(__yyreflect__.New(t).Type(), step))
}
