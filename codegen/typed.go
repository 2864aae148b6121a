package codegen

import (
	"fmt"
	"go/token"
	"maps"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/internal/text/gosource"
	"github.com/gaur-yacc/gaur/spec"
)

// This file prints the values whose tags are Go types.

func (c *clause) typedVariable(v *plan.Value) string {
	name, _ := c.variableOf(v, forType)
	return name
}

// typedPlace returns a value as an operand that can be assigned. If it is open, that is an interface{}.
func (c *clause) typedPlace(v *plan.Value) string {
	switch {
	case v.Form == plan.Pinned:
		return "(*" + c.typedVariable(v) + ")"
	case v.Form == plan.AtHome && v.Place != plan.InSlot:
		return selector(c.members(v), plan.BoxMember)
	case v.Form == plan.AtHome:
		return c.home(v)
	}
	return c.typedVariable(v)
}

// home returns where the value of a slot is kept.
func (c *clause) home(v *plan.Value) string {
	h := c.plan.Types.HomeOf(v.Tag.Type)
	if h.Kind == plan.InOwnStack {
		return c.sprintf("yyTyped.%s[%s]", h.Name, c.index(v.Slot))
	}
	return selector(c.slot(v.Slot), h.Name)
}

// load returns the statements that give the value of a slot its variable.
func (c *clause) load(v *plan.Value) []string {
	home, goType := c.home(v), c.typeName(v.Tag.Type)
	if v.IsOpen {
		home, goType = c.content(home), "interface{}"
	}
	switch name, pin := c.typedVariable(v), selector(c.slot(v.Slot), plan.PinMember); {
	case v.Form == plan.Pinned:
		keep := ""
		if v.Changes && v.Stays() {
			keep = "; " + pin + " = " + name
		}
		return append(declaration(name, fmt.Sprintf(", _ := %s.(*%s)", pin, goType))[:1],
			c.sprintf("if %s == nil { yyCopy := %s; %[1]s = &yyCopy%[3]s }", name, home, keep))
	case !v.IsOpen && c.plan.Types.HomeOf(v.Tag.Type).Kind == plan.InBox:
		return c.declareTyped(v, fmt.Sprintf(", _ := %s.(%s)", c.content(home), goType))
	}
	return c.declareTyped(v, " := "+home)
}

// content returns what an interface{} holds, which may be a variable; see runtime/views.go.
func (g *generator) content(box string) string {
	if g.plan.ChangesViews {
		return g.sprintf("yyContent(%s)", box)
	}
	return box
}

// store returns the statements that put the result into its home.
func (c *clause) store(s *plan.Store) []string {
	h, value := c.plan.Types.HomeOf(s.Value.Tag.Type), c.typedVariable(s.Value)
	if s.Value.IsOpen {
		value = c.content(value)
	}
	if h.Kind != plan.InOwnStack {
		return c.setInResult(h.Name, value, s.IsEarly)
	}
	return []string{
		c.sprintf("if uint(yyTop) >= uint(len(yyTyped.%s)) { yyTyped.grow%[1]s(yyTop) }", h.Name),
		c.sprintf("yyTyped.%s[yyTop] = %s", h.Name, value),
	}
}

// setInResult sets a member in the slot of $$, and in yyVAL if that may yet be copied over it.
func (c *clause) setInResult(member, value string, isEarly bool) []string {
	c.usesResult = true
	lines := []string{c.sprintf("yyResult.%s = %s", member, value)}
	if isEarly || c.plan.Copies.MayMirror() && c.plan.Copies.Mirrored.Has(member) {
		lines = append(lines, c.sprintf("yyVAL.%s = yyResult.%[1]s", member))
	}
	return lines
}

// conversion returns the first of some values that is of a type, or else its zero.
func (g *generator) conversion(goType string, values ...string) string {
	return g.names.Of(fmt.Sprint("yyAs", slices.Index(g.plan.Converted, goType)+1)) + "(" + strings.Join(values, ", ") + ")"
}

// conversions returns the functions that conversion calls.
func (g *generator) conversions() (declarations []jen.Code) {
	for i, converted := range g.plan.Converted {
		name, goType := g.names.Of(fmt.Sprint("yyAs", i+1)), typeAt(converted, g.plan.TypeLines[converted])
		declarations = append(declarations,
			jen.Func().Id(name).Params(g.id("yyValues").Op("...").Interface()).Params(g.id("yyZero").Add(goType)).Block(
				jen.For(jen.List(jen.Id("_"), g.id("yyValue")).Op(":=").Range().Add(g.id("yyValues"))).Block(
					jen.If(jen.List(g.id("yyValue"), g.id("yyFits")).Op(":=").Op(g.content(g.names.Of("yyValue"))).Assert(goType), g.id("yyFits")).
						Block(jen.Return(g.id("yyValue"))),
				),
				jen.Return(g.id("yyZero")),
			))
	}
	return declarations
}

// typeName returns how the functions that parse can spell a type. A %parse-param or a local variable
// may hide a name in it, as the parameter ast does in *ast.File, and then it goes by an alias.
func (g *generator) typeName(goType string) string {
	if i := slices.Index(g.hiddenTypes, goType); i >= 0 {
		return g.names.Of(fmt.Sprint("yyType", i+1))
	}
	return goType
}

// findHiddenTypes returns the types that need an alias; see typeName.
func (g *generator) findHiddenTypes() (hidden []string) {
	hides := map[string]bool{}
	for _, p := range g.Go.Params {
		hides[p.Name] = true
	}
	for _, r := range g.plan.All() {
		for run := range r.Runs {
			if slices.ContainsFunc(run.Targets, func(t plan.Target) bool { return t.IsView() }) { // which spell a type inside the action
				maps.Copy(hides, run.Action.OtherWords())
			}
		}
	}
	if len(hides) == 0 {
		return nil
	}
	for _, goType := range slices.Concat(g.plan.Spellings, g.plan.Types.With(plan.InBox)) {
		for t := range gosource.Tokens(goType) {
			if t.Kind == token.IDENT && hides[t.Text] && !slices.Contains(hidden, goType) {
				hidden = append(hidden, goType)
			}
		}
	}
	return hidden
}

func (g *generator) isParam(name string) bool {
	return slices.ContainsFunc(g.Go.Params, func(p spec.Param) bool { return p.Name == name })
}

// typedStacks returns the type that holds the stacks of the types that have their
// own, with its methods. runtime/typed.go has the rest.
func (g *generator) typedStacks() (declarations []jen.Code) {
	types := g.plan.Types.With(plan.InOwnStack)
	if len(types) == 0 {
		return nil
	}
	method := func(name string) *jen.Statement {
		return jen.Func().Params(g.id("yyTyped").Op("*").Add(g.id("yyTypedStacks"))).Id(name)
	}
	var fields, wipes []jen.Code
	for _, goType := range types {
		name := g.plan.Types.HomeOf(goType).Name
		stack := func() *jen.Statement { return g.id("yyTyped").Dot(name) }
		zero := jen.Var().Add(g.id("yyZero")).Op(goType)
		fields = append(fields, jen.Id(name).Index().Op(goType))
		wipes = append(wipes, jen.If(jen.Len(stack()).Op(">").Lit(0)).Block(
			zero,
			jen.For(g.id("yyTop").Op(":=").Range().Add(stack())).Block(stack().Index(g.id("yyTop")).Op("=").Add(g.id("yyZero"))),
			stack().Op("=").Add(stack()).Index(jen.Empty(), jen.Lit(0)),
		))
		declarations = append(declarations, method("grow"+name).Params(g.id("yyTop").Int()).Block(
			zero,
			jen.For(jen.Len(stack()).Op("<=").Add(g.id("yyTop"))).Block(stack().Op("=").Append(stack(), g.id("yyZero"))),
		))
	}
	return append([]jen.Code{jen.Type().Add(g.id("yyTypedStacks")).Struct(fields...), method("wipe").Params().Block(wipes...)}, declarations...)
}
