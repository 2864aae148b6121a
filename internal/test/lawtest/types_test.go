package lawtest

import (
	"fmt"
	"reflect"
	"slices"

	"github.com/gaur-yacc/gaur/internal/test/lawtest/world"
)

// A valueType is a type that a symbol may have. Slices of these come from lists.
// The model knows a type by its reflect.Type, and nil stands for no value.
type valueType struct {
	reflect.Type
	spellings []string          // the usual one first
	source    string            // makes a value from the int %s; empty for an interface
	value     func(n int) any   // does what source does
	bump      string            // changes the variable %s in place, if the type has a way
	bumped    func(old any) any // does what bump does
	generic   bool
}

var (
	intType    = reflect.TypeFor[int]()
	stringType = reflect.TypeFor[string]()
	boolType   = reflect.TypeFor[bool]()
	anyType    = reflect.TypeFor[any]()
	nodeType   = reflect.TypeFor[world.Node]()
)

func concrete[T any](value func(int) T, source string, spellings ...string) valueType {
	return valueType{Type: reflect.TypeFor[T](), spellings: spellings, source: source, value: func(n int) any { return value(n) }}
}

func withBump[T any](t valueType, source string, bump func(*T)) valueType {
	t.bump, t.bumped = source, func(old any) any {
		value := old.(T)
		bump(&value)
		return value
	}
	return t
}

func generic(t valueType) valueType {
	t.generic = true
	return t
}

var valueTypes = []valueType{
	withBump(concrete(func(n int) int { return n }, "%s", "int", "world.Int", "(int)"), "%s++", func(n *int) { *n++ }),
	concrete(world.Spell, "world.Spell(%s)", "string", "world.Text"),
	concrete(world.Odd, "world.Odd(%s)", "bool", "world.Flag"),
	concrete(func(n int) byte { return byte(n) }, "world.Byte(%s)", "byte", "uint8", "world.Byte"),
	concrete(func(n int) world.Count { return world.Count(n) }, "«home»Count(%s)", "«home»Count"),
	concrete(func(n int) *world.Num { return &world.Num{N: n} }, "&«home»Num{N: %s}", "*«home»Num", "*(«home»Num)"),
	withBump(concrete(func(n int) world.Point { return world.Point{N: n} }, "«home»Point{N: %s}", "«home»Point"), "%s.Bump()", (*world.Point).Bump),
	withBump(concrete(func(n int) [2]int { return [2]int{n} }, "[2]world.Int{%s}", "[2]int", "[1 + 1]world.Int"), "%s[:][1]++", func(a *[2]int) { a[1]++ }),
	concrete(func(n int) []int { return []int{n} }, "[]world.Int{%s}", "[]int", "[]world.Int"),
	concrete(func(n int) world.Ints { return world.Ints{n} }, "«home»Ints{%s}", "«home»Ints"),
	concrete(func(n int) map[int]int { return map[int]int{1: n} }, "map[world.Int]world.Int{1: %s}", "map[int]int", "map[world.Int]world.Int"),
	generic(concrete(func(n int) world.Box[int] { return world.Box[int]{V: n} }, "«home»Box[world.Int]{V: %s}", "«home»Box[int]", "«home»Box[world.Int]")),
	generic(concrete(func(n int) world.Box[any] { return world.Box[any]{V: n} }, "«home»Box[world.Any]{V: %s}", "«home»Box[any]", "«home»Box[interface{}]")),
	{Type: anyType, spellings: []string{"interface{}", "any", "world.Any"}},
	{Type: nodeType, spellings: []string{"«home»Node"}},
}

// describe returns the entry of valueTypes for t. Only the types of lists have none.
func describe(t reflect.Type) (valueType, bool) {
	i := slices.IndexFunc(valueTypes, func(v valueType) bool { return v.Type == t })
	if i < 0 {
		return valueType{}, false
	}
	return valueTypes[i], true
}

func isInterface(t reflect.Type) bool { return t != nil && t.Kind() == reflect.Interface }

// A constructor makes a value from an int, as Go source and in the model.
type constructor struct {
	source func(n string) string
	value  func(n int) reflect.Value
}

// constructorOf returns a way to make a value that a variable of type t can hold.
func (in *inventor) constructorOf(t reflect.Type) constructor {
	if isInterface(t) {
		return in.constructorOf(in.implementationOf(t))
	}
	if v, ok := describe(t); ok {
		return constructor{
			func(n string) string { return fmt.Sprintf(v.source, n) },
			func(n int) reflect.Value { return reflect.ValueOf(v.value(n)) },
		}
	}
	element, name := in.constructorOf(t.Elem()), in.typeName(t)
	return constructor{
		func(n string) string { return name + "{" + element.source(n) + "}" },
		func(n int) reflect.Value { return reflect.Append(reflect.Zero(t), element.value(n)) },
	}
}

// typeName returns the placeholder that the printer replaces by a spelling of t.
func (p *program) typeName(t reflect.Type) string {
	return fmt.Sprintf("«type %d»", p.typeIndex(t))
}

func (p *program) typeIndex(t reflect.Type) int {
	if !slices.Contains(p.types, t) {
		p.types = append(p.types, t)
	}
	return slices.Index(p.types, t)
}

func (in *inventor) randomType() reflect.Type {
	for {
		if in.oneIn(4) {
			return pick(in.rng, []reflect.Type{anyType, nodeType, intType})
		}
		if v := pick(in.rng, valueTypes); in.modern || !v.generic {
			return v.Type
		}
	}
}

// implementationOf favours a few types, so that what one action stores another often asks for.
func (in *inventor) implementationOf(iface reflect.Type) reflect.Type {
	for {
		t := pick(in.rng, []reflect.Type{intType, reflect.TypeFor[world.Count](), reflect.TypeFor[*world.Num](), in.randomType()})
		if !isInterface(t) && t.Implements(iface) {
			return t
		}
	}
}

// relativeOf returns a type that a value of type t may have too, or be assigned to.
func (in *inventor) relativeOf(t reflect.Type) reflect.Type {
	switch {
	case isInterface(t) && !in.oneIn(3):
		return in.implementationOf(t)
	case t == anyType, t != nodeType && t.Implements(nodeType) && in.oneIn(2):
		return nodeType
	case t == reflect.SliceOf(intType) && in.oneIn(2):
		return reflect.TypeFor[world.Ints]()
	}
	return anyType
}

// assertType returns any(v).(t) if that holds, and otherwise zero.
func assertType(v reflect.Value, t reflect.Type) reflect.Value {
	if v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	result := reflect.New(t).Elem()
	if v.IsValid() && (v.Type() == t || isInterface(t) && v.Type().Implements(t)) {
		result.Set(v)
	}
	return result
}
