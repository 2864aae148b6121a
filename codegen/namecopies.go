package codegen

import (
	"fmt"
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/internal/syntax/declared"
	"github.com/gaur-yacc/gaur/spec"
)

// A keyword that %fallback may read as a name has two values. If their types differ and both are
// kept in the box, the one would replace the other. So the name's has a copy in a member of its own.

// needsNameCopy reports whether a token is such a keyword.
func (g *generator) needsNameCopy(keyword *spec.Symbol) bool {
	own, name := plan.TagOf(keyword), plan.TagOf(&g.Symbols[keyword.Fallback])
	return own.IsType() && name.IsType() && g.homeOf(own) == plan.BoxMember && g.homeOf(name) == plan.BoxMember && g.scope.Same(own.Type, name.Type) != declared.Yes
}

// copiedNameTypes returns the types of the names that have copies.
func (g *generator) copiedNameTypes() (types []string) {
	for i := range g.NumTokens {
		if goType := g.Symbols[g.Symbols[i].Fallback].Tag.Type; g.needsNameCopy(&g.Symbols[i]) && !slices.Contains(types, goType) {
			types = append(types, goType)
		}
	}
	return types
}

// nameCopiesOf returns the members that hold copies of the values of a type.
func (g *generator) nameCopiesOf(goType string) (members []string) {
	for i, copied := range g.copiedNameTypes() {
		if g.scope.Same(copied, goType) == declared.Yes {
			members = append(members, nameCopy(i))
		}
	}
	return members
}

func nameCopy(index int) string { return fmt.Sprint("yyname", index+1) }

// nameCopyDeclarations returns yyTakeNameCopy, if the parser needs it.
func (g *generator) nameCopyDeclarations() []jen.Code {
	var cases []jen.Code
	for i, goType := range g.copiedNameTypes() {
		var codes []jen.Code
		for _, t := range g.Symbols[:g.NumTokens] {
			if g.needsNameCopy(&t) && g.Symbols[t.Fallback].Tag.Type == goType {
				codes = append(codes, jen.Lit(t.Code))
			}
		}
		cases = append(cases, jen.Case(codes...).Block(jen.Id("lval").Dot(plan.BoxMember).Op("=").Id("lval").Dot(nameCopy(i))))
	}
	if len(cases) == 0 {
		return nil
	}
	return []jen.Code{jen.Func().Add(g.id("yyTakeNameCopy")).Params(jen.Id("code").Int(), jen.Id("lval").Op("*").Add(g.id("yySymType"))).
		Block(jen.Switch(jen.Id("code")).Block(cases...))}
}
