package codegen

import (
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/plan"
	"github.com/gaur-yacc/gaur/spec"
)

// An entry writes the functions that parse one start symbol and return its value.
type entry struct {
	*generator
	start spec.Symbol
	state int
}

// entryPoints returns a function and a method for each start symbol if the grammar
// asks for them, and with a %lexer a function that takes a text.
func (g *generator) entryPoints() (declarations []jen.Code) {
	for state, rule := range g.Starts {
		e := entry{g, g.Symbols[g.Rules[rule].RHS[0]], state}
		method := e.start.EntryPoint()
		function := g.entryName(method)
		if g.Settings.EntryPoints {
			declarations = append(declarations, e.fromLexer(function, method)...)
		}
		var stems []string // the first start symbol's functions are there without its name too
		if state == 0 {
			stems = append(stems, "")
		}
		if stem := strings.TrimPrefix(method, "Parse"); stem != "" {
			stems = append(stems, stem)
		}
		if g.details.Public {
			declarations = append(declarations, e.publicFunctions(stems[0])...)
		}
		for _, stem := range stems {
			declarations = append(declarations, e.functions(stem)...)
		}
	}
	return declarations
}

// functions returns those that depend on a %lexer or a variable, with a stem in their names.
func (e entry) functions(stem string) (declarations []jen.Code) {
	if e.Lexer != nil {
		declarations = append(declarations, e.fromText(e.entryName("Parse"+stem+"String")))
	}
	if e.details.Reader {
		declarations = append(declarations, e.fromReader(e.entryName("Parse"+stem+"Reader")))
	}
	if e.details.Complete && (stem == "" || len(e.Starts) > 1) {
		declarations = append(declarations, e.completeTokens(e.entryName("Complete"+stem+"Tokens")))
		if e.Lexer != nil {
			declarations = append(declarations, e.completeText(e.entryName("Complete"+stem)))
		}
	}
	return declarations
}

// entryName returns the name of a function that parses, which gives way to the user's own.
func (g *generator) entryName(stem string) string {
	if name := g.names.Prefix() + stem; !g.isDeclared(name) {
		return name
	}
	return "gaur_" + g.names.Prefix() + "Entry" + stem
}

// parameters returns those of %parse-param, with their types and without.
func (g *generator) parameters() (declared, names []jen.Code) {
	for _, p := range g.Go.Params {
		declared, names = append(declared, jen.Id(g.hiders.rename(p.Name)).Op(p.Type.Text)), append(names, jen.Id(g.hiders.rename(p.Name)))
	}
	return declared, names
}

func (e entry) fromLexer(function, method string) []jen.Code {
	params, _ := e.parameters()
	params = slices.Insert(params, 0, jen.Code(e.id("yylex").Add(e.id("yyLexer"))))
	return []jen.Code{
		jen.Commentf("%s does what %s does on a new parser.", function, method).Line().
			Func().Id(function).Params(params...).Params(e.valueType(), jen.Int()).
			Block(e.parse(e.freshParser(), e.id("yyLval"), e.id("yyStatus"))...),
		jen.Commentf("%s parses the input as %s, and returns its value beside the status that Parse would.", method, e.start.Name).Line().
			Func().Params(e.id("yyrcvr").Op("*").Add(e.id("yyParserImpl"))).Id(method).Params(params...).Params(e.valueType(), jen.Int()).
			Block(e.parse(jen.Null(), jen.Op("&").Add(e.id("yyrcvr")).Dot("lval"), e.id("yyStatus"))...),
	}
}

func (e entry) fromText(function string) jen.Code {
	params, _ := e.parameters()
	params = slices.Insert(params, 0, jen.Code(e.id("yyText").String()))
	prepare := e.id("yylex").Op(":=").Add(e.id("yyNewScanner")).Call(e.id("yyText")).Line().Add(e.freshParser())
	return jen.Commentf("%s parses a text as %s. Its error is a %s.", function, e.start.Name, e.names.Of("yyErrorList")).Line().
		Func().Id(function).Params(params...).Params(e.valueType(), jen.Error()).
		Block(e.parse(prepare, e.id("yyLval"), e.id("yylex").Dot(e.names.Of("yyOutcomeOf")).Call(e.id("yyStatus")))...)
}

func (e entry) fromReader(function string) jen.Code {
	params, _ := e.parameters()
	params = slices.Insert(params, 0, jen.Code(e.id("yyReader").Op("__yyio__.Reader")))
	prepare := jen.Op(e.names.In("yylex := yyScannerFor(yyReader)\ndefer yylex.yyCatch(&yyFailure)")).Line().Add(e.freshParser())
	return jen.Commentf("%s parses what a reader gives as %s. It reads only when it needs more to decide a token.", function, e.start.Name).Line().
		Func().Id(function).Params(params...).Params(jen.Id("_").Add(e.valueType()), e.id("yyFailure").Error()).
		Block(e.parse(prepare, e.id("yyLval"), e.id("yylex").Dot(e.names.Of("yyOutcomeOf")).Call(e.id("yyStatus")))...)
}

func (e entry) completeTokens(function string) jen.Code {
	return jen.Commentf("%s returns what may come after the tokens of a lexer, in %s. It runs no action.", function, e.start.Name).Line().
		Comment("The words that it offers begin with a word, which the lexer is to leave out.").Line().
		Func().Id(function).Params(jen.Op(e.names.In("yylex yyLexer, yyWord string"))).Add(e.id("yyCompletion")).
		Block(jen.Return(jen.Op(e.sprintf("yyCompleteFrom(yylex, %d, yyWord)", e.state))))
}

func (e entry) completeText(function string) jen.Code {
	params, scanner := []jen.Code{jen.Op(e.names.In("yyText string, yyOffset int"))}, e.id("yyNewScanner").Call(e.id("yyText"))
	if e.lexerUsesParams() {
		declared, names := e.parameters()
		params, scanner = append(params, declared...), e.id("yyNewScannerWith").Call(append([]jen.Code{e.id("yyText")}, names...)...)
	}
	return jen.Commentf("%s returns what may come at an offset in a text that is to be %s. It runs no action of the parser.", function, e.start.Name).Line().
		Func().Id(function).Params(params...).Add(e.id("yyCompletion")).
		Block(jen.Return(e.id("yyCompleteAt").Call(scanner, jen.Lit(e.state), e.id("yyOffset"))))
}

func (e entry) freshParser() jen.Code {
	return jen.List(e.id("yyrcvr"), e.id("yyLval")).Op(":=").Add(e.id("yyFreshParser")).Call()
}

func (e entry) valueType() jen.Code {
	if e.start.Tag.Type == "" {
		return e.id("yySymType")
	}
	return jen.Op(e.start.Tag.Type)
}

// parse returns the body of a function, which returns the value and an outcome.
func (e entry) parse(prepare, lval, outcome jen.Code) []jen.Code {
	body, value := e.parseInto(prepare, lval)
	return append(body, jen.Return(value, outcome))
}

// parseInto returns statements that set yyStatus, and the start symbol's value after them.
func (e entry) parseInto(prepare, lval jen.Code) (body []jen.Code, _ jen.Code) {
	_, params := e.parameters()
	tag, value, fetch := plan.TagOf(&e.start), e.id("yyResult"), jen.Null()
	if tag.Type != "" {
		value = value.Dot(e.homeOf(tag))
	}
	if tag.IsType() && e.homeOf(tag) == plan.BoxMember {
		fetch = jen.Op(e.sprintf("yyValue, _ := %s.(%s)", e.content(e.sprintf("yyResult.%s", plan.BoxMember)), e.typeName(tag.Type)))
		value = e.id("yyValue")
	}
	return []jen.Code{
		prepare,
		jen.Var().Add(e.id("yyResult")).Add(e.id("yySymType")),
		e.id("yyStatus").Op(":=").Add(e.id("yyrcvr")).Dot(e.names.Of("yyParseFrom")).
			Call(append([]jen.Code{e.id("yylex"), lval, jen.Lit(e.state), jen.Op("&").Add(e.id("yyResult"))}, params...)...),
		fetch,
	}, value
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
