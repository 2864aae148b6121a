package codegen

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/spec"
)

// boxMember is the member of yySymType that holds a value whose tag is a Go
// type. One interface keeps a stack slot small however many types there are.
const boxMember = "yyboxed"

func isBoxed(tag spec.Tag) bool { return tag.Member == "" && tag.Type != "" }

// valueTypes returns yySymType, unless the user declares it, and a use of each
// type that the grammar names, at which the compiler checks it.
func (g *generator) valueTypes() (declarations []jen.Code) {
	var members []jen.Code
	if g.Settings.TypeTags {
		members = append(members, jen.Id(boxMember).Interface())
	} else {
		members = append(members, jen.Id("yys").Int()) // goyacc's, which users' code may name
	}
	if g.Settings.Locations {
		members = append(members, jen.Id("yyloc").Add(g.id("yyPosition")))
		location := g.id("yyLocation")
		if g.Go.LocationType.Text != "" {
			location = quoted(g.Go.LocationType)
		}
		declarations = append(declarations, jen.Type().Add(g.id("yyPosition")).Op("=").Add(location))
	}
	for _, union := range g.Go.Unions {
		members = append(members, quoted(trimmed(union)))
	}
	if len(g.Go.Unions) > 0 || g.Settings.TypeTags || g.Settings.Locations && !g.hasOwnSymType() {
		declarations = append(declarations, jen.Type().Add(g.id("yySymType")).Struct(members...))
	}

	var uses []jen.Code
	seen := map[string]bool{}
	for _, s := range g.Symbols {
		if isBoxed(s.Tag) && !seen[s.Tag.Type] {
			seen[s.Tag.Type] = true
			uses = append(uses, jen.Id("_").Add(quoted(spec.Code{Text: s.Tag.Type, Pos: s.Tag.Pos})))
		}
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
	declaration := regexp.MustCompile(`(?m)(^|\btype\b)[\s(]*` + g.names.Of("yySymType") + `[ \t]+[\pL_=]`)
	return slices.ContainsFunc(g.Rules, func(r spec.Rule) bool { return r.Action != nil && slices.ContainsFunc(r.Action.Refs, isValue) }) ||
		slices.ContainsFunc(g.Go.Declarations, func(c spec.Code) bool { return declaration.MatchString(c.Text) })
}

// trimmed returns code without the space around it.
func trimmed(code spec.Code) spec.Code {
	text := strings.TrimLeftFunc(code.Text, unicode.IsSpace)
	code.Pos.Line += strings.Count(code.Text[:len(code.Text)-len(text)], "\n")
	code.Text = strings.TrimRightFunc(text, unicode.IsSpace)
	return code
}

// setters returns, for each token whose tag is a Go type, the method by which a
// lexer gives it a value.
func (g *generator) setters() (declarations []jen.Code) {
	for _, t := range g.namedTokens() {
		if isBoxed(t.Tag) {
			declarations = append(declarations, jen.Commentf("Set%s sets the value of the token %[1]s.", t.Name).Line().
				Func().Params(jen.Id("lval").Op("*").Add(g.id("yySymType"))).Id("Set"+t.Name).Params(jen.Id("value").Op(t.Tag.Type)).
				Block(jen.Id("lval").Dot(boxMember).Op("=").Id("value")))
		}
	}
	return declarations
}
