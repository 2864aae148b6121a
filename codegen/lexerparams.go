package codegen

import (
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax/action"
	"github.com/gaur-yacc/gaur/spec"
)

// A lexerParam is a %parse-param that an action of the lexer uses.
type lexerParam struct {
	spec.Param

	// isShared reports that some action may change it. The scanner then has a pointer to the
	// parser's variable, and otherwise a copy, which saves each parse an allocation.
	isShared bool
}

func (p *lexerPlan) findParams() (params []lexerParam) {
	for _, param := range p.Go.Params {
		if slices.ContainsFunc(slices.Collect(scanner.Actions(p.Lexer)), func(a *action.Action) bool { return uses(a, param.Name) }) {
			params = append(params, lexerParam{param, p.mayChange(param)})
		}
	}
	return params
}

// uses reports whether an action may use a variable, if only as a key in a literal.
func uses(a *action.Action, name string) bool {
	return a.Mentions(name) || slices.Contains(a.Keys, name)
}

func (g *generator) lexerUsesParams() bool {
	for a := range scanner.Actions(g.Lexer) {
		if slices.ContainsFunc(g.Go.Params, func(param spec.Param) bool { return uses(a, param.Name) }) {
			return true
		}
	}
	return false
}

// paramInLexer returns the Go for a parameter in an action of the lexer.
func (p *lexerPlan) paramInLexer(name string) string {
	field := p.sprintf("yyScan.yyParams.%s", name)
	if slices.ContainsFunc(p.params, func(param lexerParam) bool { return param.Name == name && param.isShared }) {
		return "(*" + field + ")"
	}
	return field
}

// heldParams returns the parameters as the scanner holds them.
func (p *lexerPlan) heldParams() (fields []jen.Code) {
	for _, param := range p.params {
		if field := jen.Id(param.Name); param.isShared {
			fields = append(fields, field.Op("*").Op(param.Type.Text))
		} else {
			fields = append(fields, field.Op(param.Type.Text))
		}
	}
	return fields
}

// paramFields returns those of the scanner.
func (p *lexerPlan) paramFields() []jen.Code {
	if len(p.params) == 0 {
		return nil
	}
	var own []jen.Code
	for _, param := range p.params {
		if param.isShared {
			own = append(own, jen.Id(param.Name).Op(param.Type.Text))
		}
	}
	return []jen.Code{p.id("yyOwn").Struct(own...), p.id("yyParams").Add(p.id("yyLexerParams"))}
}

// sharing returns the statement by which a parse hands its parameters to a lexer, which may be nil.
func (p *lexerPlan) sharing() string {
	if p == nil || len(p.params) == 0 {
		return ""
	}
	return p.sprintf("if yyHolder, yyIs := yylex.(yyParamHolder); yyIs {\nyyHolder.yyShare(%s)\n}", p.paramValues())
}

func (p *lexerPlan) paramValues() string {
	var values []string
	for _, param := range p.params {
		if name := p.hiders.rename(param.Name); param.isShared {
			values = append(values, "&"+name)
		} else {
			values = append(values, name)
		}
	}
	return p.sprintf("yyLexerParams{%s}", strings.Join(values, ", "))
}

// paramDeclarations returns the code that gets the parameters to the scanner.
func (p *lexerPlan) paramDeclarations() (declarations []jen.Code) {
	scanner := p.id("yyScan")
	if name := p.names.Of("yyNewScannerWith"); len(p.Go.Params) > 0 {
		params, _ := p.parameters()
		share := jen.Null()
		if len(p.params) > 0 {
			share = jen.Add(scanner).Dot(p.names.Of("yyShare")).Call(jen.Op(p.paramValues()))
		}
		declarations = append(declarations,
			jen.Commentf("%s is %s for a lexer that runs without the parser. It takes the arguments that a parse would hand on.", name, p.names.Of("yyNewScanner")).Line().
				Func().Id(name).Params(append([]jen.Code{p.id("yyText").String()}, params...)...).Op("*").Add(p.id("yyScanner")).
				Block(jen.Add(scanner).Op(":=").Add(p.id("yyNewScanner")).Call(p.id("yyText")), share, jen.Return(scanner)))
	}
	if len(p.params) == 0 {
		return declarations
	}
	var own []string
	for _, param := range p.params {
		if param.isShared {
			own = append(own, p.sprintf("yyScan.yyParams.%s = &yyScan.yyOwn.%[1]s", param.Name))
		}
	}
	method := func(name string) *jen.Statement {
		return jen.Func().Params(jen.Add(scanner).Op("*").Add(p.id("yyScannerState"))).Add(p.id(name))
	}
	if len(own) > 0 {
		declarations = append(declarations, method("yyOwnParams").Params().Block(statements(own)...))
	}
	return append(declarations,
		jen.Type().Add(p.id("yyLexerParams")).Struct(p.heldParams()...),
		jen.Type().Add(p.id("yyParamHolder")).Interface(p.id("yyShare").Params(p.id("yyLexerParams"))),
		method("yyShare").Params(jen.Id("params").Add(p.id("yyLexerParams"))).Block(jen.Add(scanner).Dot(p.names.Of("yyParams")).Op("=").Id("params")))
}
