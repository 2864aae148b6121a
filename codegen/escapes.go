package codegen

import (
	"go/token"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/internal/syntax/effects"
)

// escapes holds the ways in which actions may come by the address of $$ or of a
// slot of the stack. Such an address may be kept for any length of time.
type escapes struct {
	members memberSet // those that an address may lead into
	certain bool      // one is taken whatever the types are

	// paths holds the uses that take one for some types, as yyAnyEscapes wants
	// them but with spaces between the steps.
	paths []string
}

func (e *escapes) always(member string) {
	e.members.add(member)
	e.certain = true
}

func (e *escapes) maybe(member, path string) {
	e.members.add(member)
	e.paths = append(e.paths, path)
}

func (e *escapes) merge(other escapes) {
	e.members.add(other.members.sorted()...)
	e.certain = e.certain || other.certain
	e.paths = append(e.paths, other.paths...)
}

func (e *escapes) dependOnTypes() bool { return !e.certain && len(e.paths) > 0 }

// noteEscape takes in a use whose path begins at a yySymType.
func (g *generator) noteEscape(e *escapes, use effects.Use) {
	member, known := g.memberOf(use), 1 // the steps that are known to be fields
	if member == wholeValue {
		known = 0
	} else if member == locationMember && g.Go.LocationType.Text == "" && len(use.Path) > 1 && g.isLocationField(use.Path[1]) {
		known = 2
	}
	goType := g.memberTypes[member]
	switch {
	case !use.MayTakeAddress(known):
	case use.Captured, use.Access == effects.Address && len(use.Path) == known:
		e.always(member)
	case isIndirect(goType):
	case use.Access == effects.Read && len(use.Path) == 2 && g.declared.valueMethods[goType+"."+use.Path[1]]:
	case use.Access == effects.Read:
		e.maybe(member, strings.Join(use.Path, " "))
	case use.Access == effects.Slice:
		e.maybe(member, strings.Join(use.Path, " ")+" [:]")
	default:
		e.maybe(member, strings.Join(use.Path, " ")+" &")
	}
}

// isLocationField reports whether a name is one of the integers in runtime/span.go.
// Without a %lexer, Start and End may be the user's methods.
func (g *generator) isLocationField(name string) bool {
	return slices.Contains([]string{"FirstLine", "FirstColumn", "LastLine", "LastColumn"}, name) ||
		g.Lexer != nil && (name == "Start" || name == "End")
}

// isIndirect reports whether a type is spelt as one whose selectors, elements and
// slices all lie outside the value itself.
func isIndirect(goType string) bool {
	return goType == "string" || slices.ContainsFunc([]string{"*", "[]", "map[", "interface{", "interface "}, func(start string) bool {
		return strings.HasPrefix(goType, start)
	})
}

// escapeDeclarations returns the code that asks reflect about the paths.
func (g *generator) escapeDeclarations(e escapes) []jen.Code {
	var paths []jen.Code
	var names []string
	for _, path := range slices.Compact(slices.Sorted(slices.Values(e.paths))) {
		steps := strings.Fields(path)
		paths = append(paths, jen.ValuesFunc(func(values *jen.Group) {
			for _, step := range steps {
				values.Lit(step)
			}
		}))
		if last := steps[len(steps)-1]; token.IsExported(last) {
			names = append(names, last)
		}
	}
	slices.Sort(names)
	return []jen.Code{
		jen.Var().Add(g.id("yyNoEscape")).Op("=").Op("!").Add(g.id("yyAnyEscapes")).Call(jen.Index().Index().String().Custom(onePerLine, paths...)),
		jen.Func().Add(g.id("yyHasMethod")).Params(jen.Id("t").Id("__yyreflect__").Dot("Type"), jen.Id("name").String()).Params(jen.Id("ok").Bool()).Block(
			jen.Switch(jen.Id("name")).BlockFunc(func(cases *jen.Group) {
				for _, name := range slices.Compact(names) {
					cases.Case(jen.Lit(name)).Block(jen.List(jen.Id("_"), jen.Id("ok")).Op("=").Id("t").Dot("MethodByName").Call(jen.Lit(name)))
				}
			}),
			jen.Return(jen.Id("ok")),
		),
	}
}
