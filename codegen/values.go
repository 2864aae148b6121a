package codegen

import (
	"slices"
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/spec"
)

// locationMember is the member that holds a location.
const locationMember = "yyloc"

// valueTypes returns yySymType, unless the user declares it, and a use of each
// type that the grammar names, at which the compiler checks it.
func (g *generator) valueTypes() (declarations []jen.Code) {
	var members []jen.Code
	if !g.Settings.TypeTags {
		members = append(members, jen.Id("yys").Int()) // goyacc's, which users' code may name
	}
	if g.types.hasBox() {
		members = append(members, jen.Id(boxMember).Interface())
	}
	for _, goType := range g.types.with(inMember) {
		members = append(members, jen.Id(g.types.homes[goType].name).Op(goType))
	}
	if g.Settings.Locations {
		members = append(members, jen.Id(locationMember).Add(g.id("yyPosition")))
		location := g.id("yyLocation")
		if g.Go.LocationType.Text != "" {
			location = quoted(g.Go.LocationType)
		}
		declarations = append(declarations, jen.Type().Add(g.id("yyPosition")).Op("=").Add(location))
	}
	for _, union := range g.Go.Unions {
		members = append(members, quoted(trimmed(union)))
	}
	if len(g.Go.Unions) > 0 || g.Settings.TypeTags || (g.Settings.Locations || g.Lexer != nil) && !g.hasOwnSymType() {
		declarations = append(declarations, jen.Type().Add(g.id("yySymType")).Struct(members...))
	}

	var uses []jen.Code
	seen := map[string]bool{}
	for _, s := range g.Symbols {
		if isTyped(s.Tag) && !seen[s.Tag.Type] {
			seen[s.Tag.Type] = true
			uses = append(uses, jen.Id("_").Add(quoted(spec.Code{Text: s.Tag.Type, Pos: s.Tag.Pos})))
		}
	}
	for _, p := range g.Go.Params {
		uses = append(uses, jen.Id("_").Add(quoted(p.Type)))
	}
	if len(uses) > 0 {
		declarations = append(declarations, jen.Var().Defs(uses...))
	}
	return declarations
}

// hasOwnSymType reports whether the user declares yySymType for a grammar with
// no %union. If it uses values it must be so, if only in another file.
func (g *generator) hasOwnSymType() bool {
	isValue := func(ref spec.Ref) bool { return ref.Kind == spec.ResultValue || ref.Kind == spec.SymbolValue }
	return g.declared.hasSymType ||
		slices.ContainsFunc(g.Rules, func(r spec.Rule) bool { return r.Action != nil && slices.ContainsFunc(r.Action.Refs, isValue) })
}

// trimmed returns code without the space around it.
func trimmed(code spec.Code) spec.Code {
	text := strings.TrimLeftFunc(code.Text, unicode.IsSpace)
	code.Pos.Line += strings.Count(code.Text[:len(code.Text)-len(text)], "\n")
	code.Text = strings.TrimRightFunc(text, unicode.IsSpace)
	return code
}

// setters returns the methods by which a lexer sets a value: one for each token
// whose tag is a Go type, and on request one for each member.
func (g *generator) setters() (declarations []jen.Code) {
	add := func(name, subject, member, goType string) {
		declarations = append(declarations, jen.Commentf("%s sets the %s.", name, subject).Line().
			Func().Params(jen.Id("lval").Op("*").Add(g.id("yySymType"))).Id(name).Params(jen.Id("value").Op(goType)).
			Block(jen.Id("lval").Dot(member).Op("=").Id("value")))
	}
	for _, t := range g.namedTokens() {
		if isTyped(t.Tag) {
			add("Set"+t.Name, "value of the token "+t.Name, g.types.homeOf(t.Tag.Type).name, t.Tag.Type)
		}
	}
	for _, m := range g.Go.Members {
		// A member such as setop beside op leaves no room for the method.
		if g.Settings.Setters && g.memberTypes["set"+m.Name] == "" {
			add("set"+m.Name, "member "+m.Field, m.Field, m.Type)
		}
	}
	return declarations
}
