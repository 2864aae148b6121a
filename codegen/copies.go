package codegen

import (
	"go/token"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/codegen/internal/plan"
)

// addPlanFeatures adds the switches of the driver that depend on the plan.
func (g *generator) addPlanFeatures(features driver.Features) {
	p, c := g.plan, g.plan.Copies
	features[driver.TypedStacks] = len(p.Types.With(plan.InOwnStack)) > 0
	features[driver.Views] = p.ChangesViews
	features[driver.MemberViews] = p.Types.HasExtra
	features[driver.SetSpans] = p.SetsSpans
	features[driver.EmptySpans] = p.SpansEmpty
	features[driver.Paths] = p.HasPaths
	features[driver.FormSpans] = p.SpansForms
	features[driver.Choices] = p.Choices > 0
	features[driver.Pool] = !c.Escapes.Certain
	features[driver.OneShot] = !c.Escapes.Certain && !c.NeedsParser
	features[driver.Reflection] = c.Escapes.DependOnTypes()
	features[driver.Mirror] = c.MayMirror()
	features[driver.Closures] = c.CapturesStack
	features[driver.EarlyGoto] = c.NamesState
}

// planDeclarations returns what the driver needs to follow the plan. runtime/sample.go
// describes each name. The variables are false until the package is initialised,
// which is always safe.
func (g *generator) planDeclarations() (declarations []jen.Code) {
	v := g.plan.Copies
	if g.plan.Choices > 0 {
		declarations = append(declarations, jen.Const().Add(g.id("yyChoiceCount")).Op("=").Lit(g.plan.Choices))
	}
	switch {
	case v.Escapes.DependOnTypes():
		declarations = append(declarations, g.escapeDeclarations(v.Escapes)...)
	case !v.Escapes.Certain:
		declarations = append(declarations, jen.Const().Add(g.id("yyNoEscape")).Op("=").True())
	}
	if g.coded != nil && v.MayMirror() {
		declarations = append(declarations, jen.Const().Add(g.id("yyFusesReductions")).Op("=").Lit(g.fusesReductions()))
	}
	switch {
	case v.NeverInPlace:
		declarations = append(declarations, jen.Const().Add(g.id("yyInPlace")).Op("=").False())
	case v.MayMirror():
		declarations = append(declarations, jen.Var().Add(g.id("yyInPlace")).Op("=").Add(g.id("yyNoEscape")))
	default:
		return declarations
	}
	return append(declarations, jen.Func().Add(g.id("yyMirror")).Params(jen.List(jen.Id("to"), jen.Id("from")).Op("*").Add(g.id("yySymType"))).
		Block(statements(copies(v.Mirrored, "*to", "*from"))...))
}

// escapeDeclarations returns the code that asks reflect about the paths.
func (g *generator) escapeDeclarations(e plan.Escapes) []jen.Code {
	var paths []jen.Code
	var names []string
	for _, path := range slices.Compact(slices.Sorted(slices.Values(e.Paths))) {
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
