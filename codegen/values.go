package codegen

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/internal/grammar/detail"
	"github.com/gaur-yacc/gaur/internal/grammar/recipe"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/spec"
)

// valueTypes returns yySymType, unless the user declares it, and a use of each
// type that the grammar names, at which the compiler checks it.
func (g *generator) valueTypes(lexer *lexerPlan) (declarations []jen.Code) {
	var members []jen.Code
	if !g.Settings.TypeTags {
		members = append(members, jen.Id("yys").Int()) // goyacc's, which users' code may name
	}
	types, lines := g.plan.Types, map[string]int{}
	for _, boxed := range []struct {
		name    string
		isThere bool
	}{{plan.BoxMember, types.HasBox()}, {plan.PinMember, types.HasPins()}, {plan.ExtraMember, types.HasExtra}} {
		if boxed.isThere {
			members = append(members, jen.Id(boxed.name).Interface())
		}
	}
	for i := range g.copiedNameTypes() {
		members = append(members, jen.Id(nameCopy(i)).Interface())
	}
	var uses []jen.Code
	for _, s := range g.Symbols {
		if plan.TagOf(&s).IsType() && lines[s.Tag.Type] == 0 {
			lines[s.Tag.Type] = s.Tag.Pos.Line
			uses = append(uses, jen.Id("_").Add(typeAt(s.Tag.Type, s.Tag.Pos.Line)))
		}
	}
	for _, goType := range types.With(plan.InMember) {
		members = append(members, jen.Id(types.HomeOf(goType).Name).Add(typeAt(goType, cmp.Or(lines[goType], g.plan.TypeLines[goType], 1))))
	}
	if members = append(members, lexer.members()...); g.Settings.Locations {
		members = append(members, jen.Id(plan.LocationMember).Add(g.id("yyPosition")))
		location := g.id("yyLocation")
		if g.Go.LocationType.Text != "" {
			location = quoted(g.Go.LocationType)
		}
		declarations = append(declarations, jen.Type().Add(g.id("yyPosition")).Op("=").Add(location))
	}
	for _, union := range g.Go.Unions {
		members = append(members, quoted(trimmed(union)))
	}
	if g.ownsSymType() {
		declarations = append(declarations, jen.Type().Add(g.id("yySymType")).Struct(members...))
	}

	for _, goType := range g.hiddenTypes {
		declarations = append(declarations, jen.Type().Id(g.typeName(goType)).Op("=").Op(goType))
	}
	for _, p := range g.Go.Params {
		uses = append(uses, jen.Id("_").Add(quoted(p.Type)))
	}
	for _, pair := range detail.Of(g.Grammar).SameTypes {
		uses = append(uses, typeAt("_ *"+pair.A+" = (*"+pair.B+")(nil)", pair.Line))
	}
	if len(uses) > 0 {
		declarations = append(declarations, jen.Var().Defs(uses...))
	}
	return declarations
}

// typeAt returns a type, so that the compiler blames a line of the grammar for it.
func typeAt(goType string, line int) *jen.Statement {
	return quoted(spec.Code{Text: goType, Pos: spec.Pos{Line: line}})
}

// ownsSymType reports whether gaur declares yySymType. In a grammar with no %union
// that uses values the user must, if only in another file.
func (g *generator) ownsSymType() bool {
	if len(g.Go.Unions) > 0 || g.Settings.TypeTags {
		return true
	}
	usesValues := slices.ContainsFunc(detail.Of(g.Grammar).Recipes, func(r recipe.Recipe) bool {
		for a := range r.WrittenActions() {
			if a.Has(action.ResultValue) || a.Has(action.SymbolValue) {
				return true
			}
		}
		return false
	})
	return (g.Settings.Locations || g.Lexer != nil) && !g.scope.Declares(g.names.Of("yySymType")) && !usesValues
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
func (g *generator) setters(lexer *lexerPlan) (declarations []jen.Code) {
	add := func(name, subject, goType string, body ...string) {
		declarations = append(declarations, jen.Commentf("%s sets the %s.", name, subject).Line().
			Func().Params(g.id("yyLval").Op("*").Add(g.id("yySymType"))).Id(name).Params(g.id("yyValue").Op(goType)).Block(statements(body)...))
	}
	var tokenTypes []string
	for _, t := range g.Symbols[:g.NumTokens] {
		if plan.TagOf(&t).IsType() && !slices.Contains(tokenTypes, t.Tag.Type) {
			tokenTypes = append(tokenTypes, t.Tag.Type)
		}
	}
	for _, t := range g.namedTokens() {
		if !plan.TagOf(&t).IsType() {
			continue
		}
		var body []string
		if lexer.hooksSetters() {
			body = append(body, g.sprintf("if yyLval.yyscanner != nil { yyLval = yyLval.yyscanner.yySetting(%d) }", t.Code))
		}
		home := g.plan.Types.HomeOf(t.Tag.Type)
		for _, member := range append([]string{home.Name}, g.nameCopiesOf(t.Tag.Type)...) {
			body = append(body, g.sprintf("yyLval.%s = yyValue", member))
		}
		// Tokens of one type share a value, and only the compiler may know that two spellings are one type.
		for _, other := range tokenTypes {
			if h := g.plan.Types.HomeOf(other); h != home && g.scope.Same(t.Tag.Type, other) == declared.Unknown {
				body = append(body, g.sprintf("if yySame, yyIs := interface{}(&yyValue).(*%s); yyIs { yyLval.%s = *yySame }", other, h.Name))
			}
		}
		add("Set"+t.Name, "value of the token "+t.Name, t.Tag.Type, body...)
	}
	for _, m := range g.Go.Members {
		// A member such as setop beside op leaves no room for the method.
		if g.Settings.Setters && !slices.ContainsFunc(g.Go.Members, func(other spec.Member) bool { return other.Field == "set"+m.Name }) {
			add("set"+m.Name, "member "+m.Field, m.Type, g.sprintf("yyLval.%s = yyValue", m.Field))
		}
	}
	return declarations
}
