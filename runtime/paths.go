package runtime // if yyWithPaths

import __yyreflect__ "reflect"

// yyAllocate is given the address of a member on the way to a tag such as <node.name>.
// If that is a nil pointer, it gets a zero to point to, so that an absent value can be read.
func yyAllocate(member interface{}) {
	if v := __yyreflect__.ValueOf(member).Elem(); v.Kind() == __yyreflect__.Ptr && v.IsNil() {
		v.Set(__yyreflect__.New(v.Type().Elem()))
	}
}
