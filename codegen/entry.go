package codegen

import (
	"strings"

	"github.com/dave/jennifer/jen"
)

// entryPoints returns a function and a method for each start symbol, which
// parse it and return its value.
func (g *generator) entryPoints() (declarations []jen.Code) {
	if !g.Settings.EntryPoints {
		return nil
	}
	params, args := []jen.Code{g.id("yylex").Add(g.id("yyLexer"))}, []jen.Code{}
	for _, p := range g.Go.Params {
		params, args = append(params, jen.Id(p.Name).Op(p.Type.Text)), append(args, jen.Id(p.Name))
	}
	for state, rule := range g.Starts {
		start := g.Symbols[g.Rules[rule].RHS[0]]
		method := start.EntryPoint()
		function := g.names.Of("yyParse") + strings.TrimPrefix(method, "Parse")

		valueType, value := g.id("yySymType"), g.id("yyResult")
		fetch := jen.Null()
		switch {
		case isTyped(start.Tag) && g.types.homeOf(start.Tag.Type).kind == inMember:
			valueType, value = jen.Op(start.Tag.Type), value.Dot(g.types.homeOf(start.Tag.Type).name)
		case isTyped(start.Tag):
			fetch = jen.List(g.id("yyValue"), jen.Id("_")).Op(":=").Add(value).Dot(boxMember).Assert(jen.Op(start.Tag.Type))
			valueType, value = jen.Op(start.Tag.Type), g.id("yyValue")
		case start.Tag.Type != "":
			valueType, value = jen.Op(start.Tag.Type), value.Dot(start.Tag.Member)
		}
		parse := func(lval jen.Code) []jen.Code {
			return []jen.Code{
				jen.Var().Add(g.id("yyResult")).Add(g.id("yySymType")),
				g.id("yyStatus").Op(":=").Add(g.id("yyrcvr")).Dot(g.names.Of("yyParseFrom")).
					Call(append([]jen.Code{g.id("yylex"), lval, jen.Lit(state), jen.Op("&").Add(g.id("yyResult"))}, args...)...),
				fetch,
				jen.Return(value, g.id("yyStatus")),
			}
		}
		fresh := jen.List(g.id("yyrcvr"), g.id("yyLval")).Op(":=").Add(g.id("yyFreshParser")).Call()
		declarations = append(declarations,
			jen.Commentf("%s does what %s does on a new parser.", function, method).Line().
				Func().Id(function).Params(params...).Params(valueType, jen.Int()).Block(append([]jen.Code{fresh}, parse(g.id("yyLval"))...)...),
			jen.Commentf("%s parses the input as %s, and returns its value beside the status that Parse would.", method, start.Name).Line().
				Func().Params(g.id("yyrcvr").Op("*").Add(g.id("yyParserImpl"))).Id(method).Params(params...).Params(valueType, jen.Int()).
				Block(parse(jen.Op("&").Add(g.id("yyrcvr")).Dot("lval"))...))
	}
	return declarations
}

// checkParamNames reports a %parse-param that would hide one of the parser's names.
func (g *generator) checkParamNames() error {
	for _, p := range g.Go.Params {
		if g.names.Has(p.Name) {
			return g.Diagnosticf(p.Type.Pos, "a parameter cannot be called %s, which the parser needs for itself", p.Name)
		}
	}
	return nil
}
