package codegen

import (
	"slices"

	"github.com/dave/jennifer/jen"
)

// This file writes what api.public exports.

// exportNames gives the driver's types and functions the names that the package exports.
func (g *generator) exportNames() {
	if g.details.Tree != nil {
		for name, spelling := range map[string]string{
			"yyTreeSpan": "Span", "yyTreeToken": "Token", "yyTreeNode": "Node", "yyInspect": "Inspect", "yyDump": "Dump", "yySpanOfNode": "SpanOf",
		} {
			g.names.Export(name, spelling)
		}
	}
	for _, name := range []string{"Error", "ErrorList", "Completion", "ErrInvalidUTF8"} {
		if !g.details.Public || name == "Completion" && !g.details.Complete {
			continue
		}
		switch old := g.names.Export("yy"+name, name); {
		case old == "":
		case name == "ErrInvalidUTF8":
			g.aliases = append(g.aliases, jen.Var().Id(old).Op("=").Id(name))
		default:
			g.aliases = append(g.aliases, jen.Type().Id(old).Op("=").Id(name))
		}
	}
}

// publicFunctions returns those of a start symbol, with a stem in their names.
func (e entry) publicFunctions(stem string) (declarations []jen.Code) {
	// The parameters have plain names for the documentation, unless those of the grammar have taken them.
	id := func(name string) *jen.Statement {
		for e.isParam(name) {
			name += "_"
		}
		return jen.Id(name)
	}
	params, args := e.parameters()
	result, outcome := e.valueType(), "its value"
	if e.details.Tree != nil {
		result, outcome = jen.Op("*").Id(stem+"Tree"), "its tree"
		declarations = append(declarations, e.treeType(stem+"Tree"))
	}
	worker := e.id("yyParseNamed" + stem)
	declarations = append(declarations,
		jen.Commentf("Parse%s parses a text as %s, and returns %s. The name stands before the place of each error.", stem, e.start.Name, outcome).Line().
			Comment("The error is an [ErrorList]. If the parser has got past the errors, there is a result beside it.").Line().
			Func().Id("Parse"+stem).Params(slices.Concat([]jen.Code{jen.List(id("name"), id("text")).String()}, params)...).Params(result, jen.Error()).
			Block(jen.Return(jen.Add(worker).Call(slices.Concat([]jen.Code{e.id("yyNewScanner").Call(id("text")), id("name")}, args)...))))
	if e.details.Reader {
		declarations = append(declarations,
			jen.Commentf("Parse%sReader is [Parse%[1]s] for what a reader gives. It reads only when it needs more to decide a token.", stem).Line().
				Func().Id("Parse"+stem+"Reader").Params(slices.Concat([]jen.Code{id("name").String(), id("r").Op("__yyio__.Reader")}, params)...).Params(result, jen.Error()).
				Block(jen.Return(jen.Add(worker).Call(slices.Concat([]jen.Code{e.id("yyScannerFor").Call(id("r")), id("name")}, args)...))))
	}
	if e.details.Complete {
		own, ownArgs := []jen.Code{id("text").String(), id("offset").Int()}, []jen.Code{id("text"), id("offset")}
		if e.lexerUsesParams() {
			own, ownArgs = append(own, params...), append(ownArgs, args...)
		}
		declarations = append(declarations,
			jen.Commentf("Complete%s returns what may come at an offset in a text that is to be %s.", stem, e.start.Name).Line().
				Func().Id("Complete"+stem).Params(own...).Id("Completion").Block(jen.Return(jen.Id(e.entryName("Complete"+stem)).Call(ownArgs...))))
	}
	return append(declarations, jen.Func().Add(worker).Params(slices.Concat([]jen.Code{jen.Op(e.names.In("yylex *yyScanner, yyName string"))}, params)...).
		Params(jen.Id("_").Add(result), e.id("yyFailure").Error()).Block(e.parseNamed(stem+"Tree")...))
}

func (e entry) parseNamed(treeType string) []jen.Code {
	prepare := jen.Op(e.names.In("yylex.yyName = yyName")).Line()
	if e.details.Reader {
		prepare.Op(e.names.In("defer yylex.yyCatch(&yyFailure)")).Line()
	}
	body, value := e.parseInto(prepare.Add(e.freshParser()), e.id("yyLval"))
	outcome := jen.Op(e.names.In("yylex.yyOutcomeOf(yyStatus)"))
	if e.details.Tree == nil {
		return append(body, jen.Return(value, outcome))
	}
	return append(body,
		jen.If(e.id("yyStatus").Op("==").Lit(1)).Block(jen.Return(jen.Nil(), outcome)),
		jen.Op(e.names.In("yyKnown, yyPassed := yylex.yyTakeSource()")),
		jen.Return(jen.Op("&").Id(treeType).Values(value, e.id("yyPassed"), e.id("yyKnown")), outcome))
}

func (e entry) treeType(name string) jen.Code {
	return jen.Commentf("%s is a text that has been parsed as %s.", name, e.start.Name).Line().Type().Id(name).Struct(
		jen.Id("Root").Add(e.valueType()),
		jen.Id("Comments").Index().Id("Token").Comment("in the order of the text"),
		jen.Line().Op("*").Add(e.id("yyTreeSource")),
	)
}
