package declared

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"reflect"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/internal/syntax/action"
)

// A Verdict is the answer to a question about types.
type Verdict uint8

// The verdicts. Where gaur gets Unknown, it leaves the question to the generated code.
const (
	Unknown Verdict = iota
	Yes
	No
)

// maxSteps bounds the following of names, which code that does not compile may make endless.
const maxSteps = 1000

// builtInAliases are Go's own.
var builtInAliases = map[string]ast.Expr{
	"any": &ast.InterfaceType{Methods: &ast.FieldList{}}, "byte": ast.NewIdent("uint8"), "rune": ast.NewIdent("int32"),
}

func parseType(text string) ast.Expr {
	if token.IsIdentifier(text) {
		return ast.NewIdent(text)
	}
	if e, err := parser.ParseExpr(text); err == nil {
		return e
	}
	return &ast.BadExpr{}
}

// follow takes away parentheses and aliases from the outside of a type and, on
// request, the names of the defined types that the grammar declares.
func (s *Scope) follow(e ast.Expr, definitions bool) ast.Expr {
	for range maxSteps {
		e = ast.Unparen(e)
		name, ok := e.(*ast.Ident)
		if !ok {
			break
		}
		if spec := s.types[name.Name]; spec != nil && (spec.Assign.IsValid() || definitions) && spec.TypeParams == nil {
			e = spec.Type
		} else if alias := builtInAliases[name.Name]; alias != nil && spec == nil {
			e = alias
		} else {
			break
		}
	}
	return e
}

// isKnown reports whether a type that has been followed cannot be an alias of another.
func (s *Scope) isKnown(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Ident:
		_, isPredeclared := types.Universe.Lookup(e.Name).(*types.TypeName)
		return isPredeclared || s.types[e.Name] != nil && !s.types[e.Name].Assign.IsValid()
	case *ast.IndexExpr:
		return s.isKnown(e.X)
	case *ast.IndexListExpr:
		return s.isKnown(e.X)
	case *ast.SelectorExpr, *ast.BadExpr:
		return false
	}
	return true
}

// Same reports whether two spellings are of one type.
func (s *Scope) Same(a, b string) Verdict {
	if a == b {
		return Yes
	}
	steps := maxSteps
	return s.same(parseType(a), parseType(b), &steps)
}

func (s *Scope) same(a, b ast.Expr, steps *int) Verdict {
	if *steps--; *steps < 0 {
		return Unknown
	}
	a, b = s.follow(a, false), s.follow(b, false)
	nameA, partsA := takeApart(a)
	nameB, partsB := takeApart(b)
	switch {
	case nameA != "" && nameA == nameB && len(partsA) == len(partsB):
	case !s.isKnown(a) || !s.isKnown(b), (nameA == "" || nameB == "") && reflect.TypeOf(a) == reflect.TypeOf(b):
		return Unknown
	default:
		return No
	}
	verdict := Yes
	for i := range partsA {
		if part := s.same(partsA[i], partsB[i], steps); part == No && s.isKnown(a) {
			return No
		} else if part != Yes {
			verdict = Unknown
		}
	}
	return verdict
}

// takeApart returns what makes a type of some others, and those: "map" and K, V for
// map[K]V. It returns "" for a form that is not worth comparing, such as a struct.
func takeApart(e ast.Expr) (constructor string, parts []ast.Expr) {
	switch e := e.(type) {
	case *ast.Ident, *ast.SelectorExpr:
		return types.ExprString(e), nil
	case *ast.StarExpr:
		return "*", []ast.Expr{e.X}
	case *ast.MapType:
		return "map", []ast.Expr{e.Key, e.Value}
	case *ast.IndexExpr:
		return types.ExprString(e.X) + "[]", []ast.Expr{e.Index}
	case *ast.IndexListExpr:
		return types.ExprString(e.X) + "[]", e.Indices
	case *ast.ArrayType:
		if e.Len == nil {
			return "[]", []ast.Expr{e.Elt}
		}
	case *ast.InterfaceType:
		if e.Methods.NumFields() == 0 {
			return "interface{}", nil
		}
	}
	return "", nil
}

// IsInterface reports whether a type is one.
func (s *Scope) IsInterface(goType string) Verdict {
	switch e := s.follow(parseType(goType), true).(type) {
	case *ast.InterfaceType:
		return Yes
	case *ast.Ident:
		if e.Name == "error" {
			return Yes
		} else if !s.isKnown(e) {
			return Unknown
		}
	case *ast.SelectorExpr, *ast.IndexExpr, *ast.IndexListExpr, *ast.BadExpr:
		return Unknown
	}
	return No
}

// Unalias returns a type without the aliases that the grammar declares for the whole of it.
func (s *Scope) Unalias(goType string) string {
	return types.ExprString(s.follow(parseType(goType), false))
}

// Element returns the type of the items of a slice, or of a slice of slices, and how many levels that has. It sees through names.
func (s *Scope) Element(goType string) (element string, depth int) {
	const deepest = 16 // type L []L has no end
	e := parseType(goType)
	for ; depth < deepest; depth++ {
		slice, ok := s.follow(e, true).(*ast.ArrayType)
		if !ok || slice.Len != nil {
			break
		}
		e = slice.Elt
	}
	return types.ExprString(s.follow(e, false)), depth
}

// Embeds reports whether a type is an interface or a struct that embeds a named type, directly or through others.
func (s *Scope) Embeds(goType, name string) bool {
	work := []ast.Expr{parseType(goType)}
	for i := 0; i < len(work) && i < maxSteps; i++ {
		var members []*ast.Field
		switch t := s.follow(work[i], true).(type) {
		case *ast.InterfaceType:
			members = t.Methods.List
		case *ast.StructType:
			members = t.Fields.List
		}
		for _, member := range members {
			if member.Names == nil && types.ExprString(member.Type) == name {
				return true
			} else if member.Names == nil {
				work = append(work, member.Type)
			}
		}
	}
	return false
}

// MayHold reports whether any(x).(to) can succeed for an x of the type from.
func (s *Scope) MayHold(from, to string) bool {
	return s.Same(from, to) != No || s.IsInterface(from) != No || s.IsInterface(to) != No
}

// Along follows a path of fields and indexes through a value of some type, for as
// long as the types are known. It returns how many steps that is, and the type
// there. If the next step goes through a pointer, a slice or the like, it stops too,
// and reports that the rest of the path lies outside the value.
func (s *Scope) Along(goType string, path []string) (steps int, end string, leaves bool) {
	e := parseType(goType)
	for ; steps < len(path); steps++ {
		var next ast.Expr
		switch t := s.follow(e, true).(type) {
		case *ast.StructType:
			for _, field := range t.Fields.List {
				if slices.ContainsFunc(field.Names, func(name *ast.Ident) bool { return name.Name == path[steps] }) {
					next = field.Type
				}
			}
		case *ast.ArrayType:
			if path[steps] == action.Index {
				next, leaves = t.Elt, t.Len == nil
			}
		case *ast.StarExpr, *ast.InterfaceType:
			leaves = true
		case *ast.MapType:
			leaves = path[steps] == action.Index
		case *ast.Ident:
			leaves = t.Name == "error" || t.Name == "string" && path[steps] == action.Index
		}
		if leaves || next == nil {
			break
		}
		e = next
	}
	return steps, types.ExprString(e), leaves
}

// MayTakeAddress reports whether a use of a variable of some type may take the
// address of the variable or of a part of it.
func (s *Scope) MayTakeAddress(goType string, use action.Use) bool {
	if use.Captured || !use.MayTakeAddress(0) {
		return use.Captured
	}
	path := use.Path
	if use.Access == action.Slice { // which lies where the elements do
		path = append(slices.Clip(path), action.Index)
	}
	switch steps, end, leaves := s.Along(goType, path); {
	case leaves:
		return false
	case use.Access != action.Read:
		return true
	default:
		return steps < len(path) && !(steps == len(path)-1 && s.valueMethods[end+"."+path[steps]])
	}
}

// MayChange is like MayTakeAddress, and also true of an assignment to the variable or a part of it.
func (s *Scope) MayChange(goType string, use action.Use) bool {
	if use.Access != action.Write || use.Captured {
		return s.MayTakeAddress(goType, use)
	}
	if len(use.Path) == 0 {
		return true
	}
	_, _, leaves := s.Along(goType, use.Path)
	return !leaves
}

// Holds reports whether a value of a type may have one of some named types inside
// it, and not behind a pointer, a slice or the like.
func (s *Scope) Holds(goType string, names []string) bool {
	seen := map[string]bool{}
	var holds func(ast.Expr) bool
	holds = func(e ast.Expr) bool {
		switch e := ast.Unparen(e).(type) {
		case *ast.Ident:
			if seen[e.Name] {
				return false
			}
			seen[e.Name] = true
			return slices.Contains(names, e.Name) || s.types[e.Name] != nil && holds(s.types[e.Name].Type)
		case *ast.ArrayType:
			return e.Len != nil && holds(e.Elt)
		case *ast.StructType:
			return slices.ContainsFunc(e.Fields.List, func(f *ast.Field) bool { return holds(f.Type) })
		case *ast.IndexExpr: // a generic type may hold its arguments
			return holds(e.X) || holds(e.Index)
		case *ast.IndexListExpr:
			return holds(e.X) || slices.ContainsFunc(e.Indices, holds)
		}
		return false
	}
	return holds(parseType(goType))
}

// Key returns a text that two types share if Same says that they are one.
func (s *Scope) Key(goType string) string {
	var key strings.Builder
	steps, whole := maxSteps, true
	var write func(ast.Expr)
	write = func(e ast.Expr) {
		constructor, parts := takeApart(s.follow(e, false))
		if steps--; steps < 0 || constructor == "" {
			whole = false
			return
		}
		key.WriteString(constructor + "(")
		for _, part := range parts {
			write(part)
		}
		key.WriteString(")")
	}
	if write(parseType(goType)); !whole {
		return goType
	}
	return key.String()
}
