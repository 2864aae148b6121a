package codegen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaur-yacc/gaur/codegen/internal/driver"
	"github.com/gaur-yacc/gaur/codegen/internal/layout"
	"github.com/gaur-yacc/gaur/codegen/internal/lexcode"
	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/syntax/effects"
	"github.com/gaur-yacc/gaur/spec"
)

// A lexerPlan holds what the generator writes for a %lexer.
type lexerPlan struct {
	*generator
	config  lexcode.Config
	code    lexcode.Code
	methods [][]byte                        // one for each action
	calls   map[*spec.Action]lexcode.Effect // of those
	params  bool                            // some action uses a %parse-param
	err     error
}

// planLexer returns nil for a grammar without a lexer. It needs the plan of the types.
func (g *generator) planLexer() (*lexerPlan, error) {
	if g.Lexer == nil {
		return nil, nil
	}
	automaton, diagnostics := scanner.Build(g.Grammar)
	if automaton == nil {
		return nil, diagnostics.Errors()
	}
	p := &lexerPlan{generator: g, calls: map[*spec.Action]lexcode.Effect{}, config: lexcode.Config{Names: g.names, Modes: len(g.Lexer.Modes) > 1}}
	switch {
	case g.Lexer.Lines:
		p.config.Locate = g.names.In("s.yyLocate(&lval.yyloc, start, i)")
	case g.Settings.Locations:
		p.config.Locate = "lval.yyloc.Start, lval.yyloc.End = start, i"
	}
	for _, rule := range g.Lexer.Rules {
		p.config.Effects = append(p.config.Effects, p.effect(rule))
	}
	if action := g.Lexer.AtEnd; action != nil {
		effect := p.call(action, spec.Tag{})
		p.config.AtEnd, p.config.Hooks = &effect, true
	}
	p.code = lexcode.Write(automaton, p.config)
	return p, p.err
}

// effect returns what has to happen once a rule has matched.
func (p *lexerPlan) effect(rule spec.LexerRule) (e lexcode.Effect) {
	add := func(more lexcode.Effect) {
		e = lexcode.Effect{Statements: append(e.Statements, more.Statements...), Calls: e.Calls || more.Calls, Locates: e.Locates || more.Locates, Steers: e.Steers || more.Steers}
	}
	switch {
	case rule.Push >= 0:
		add(lexcode.Effect{Statements: []string{p.sprintf("s.yyEnter(%d)", rule.Push)}, Calls: true})
		p.config.Modes = true
	case rule.Pop:
		add(lexcode.Effect{Statements: []string{"s.Pop()"}})
		p.config.Modes = true
	}
	token := p.Symbols[rule.Token]
	add(p.value(token.Tag, rule.Action))
	if token.Fallback == spec.End {
		return e
	}
	// The keyword may be read as a name, and then needs the value that a name would have.
	var action *spec.Action
	if i := slices.IndexFunc(p.Lexer.Rules, func(r spec.LexerRule) bool { return r.Token == token.Fallback }); i >= 0 {
		action = p.Lexer.Rules[i].Action
	}
	if tag := p.Symbols[token.Fallback].Tag; rule.Action == nil || p.place(tag) != p.place(token.Tag) {
		add(p.value(tag, action))
	}
	return e
}

// place returns the Go for a token's value in the lval of a name.
func (p *lexerPlan) place(tag spec.Tag) string {
	if isTyped(tag) {
		return p.types.homeOf(tag.Type).name
	}
	return tag.Member
}

// value returns the effect that gives a token its value. That starts as its text if
// it is a string, and otherwise as zero.
func (p *lexerPlan) value(tag spec.Tag, action *spec.Action) lexcode.Effect {
	switch place := p.place(tag); {
	case action != nil:
		return p.call(action, tag)
	case tag.Type == "string":
		return lexcode.Effect{Statements: []string{"lval." + place + " = text[start:i]"}}
	case tag.Direct || isTyped(tag):
		member, _ := splitPath(place)
		return lexcode.Effect{Statements: []string{p.sprintf("lval.%s = yyNoValue.%[1]s", member)}}
	}
	return lexcode.Effect{}
}

// lexerNames are the variables that a lexer's action may use. Like yyerrok they are
// known under yy whatever the prefix is, and like yylex under the prefix too.
var lexerNames = []string{"yytext", "yyerr", "yycode", "yyscan", "yylval"}

// call returns the effect of an action, which it writes as a method of the scanner.
func (p *lexerPlan) call(action *spec.Action, tag spec.Tag) lexcode.Effect {
	if effect, ok := p.calls[action]; ok {
		return effect
	}
	var before, after []string
	result := "gaur_result"
	text := replaceRefs(action, func(_ int, ref spec.Ref) string {
		switch {
		case ref.Kind == spec.Label:
			return action.Text[ref.Start:ref.End]
		case ref.Kind == spec.ResultLocation:
			return p.names.In("yyLval.yyloc")
		case isTyped(ref.Tag):
			return result
		case ref.Tag.IsZero():
			return p.names.In("(*yyLval)")
		}
		return p.names.Of("yyLval") + "." + ref.Tag.Member
	})
	named, mayLeave := p.namesIn(text, action.Pos)
	own, match := p.names.Of("yyLval")+"."+p.place(tag), p.names.Of("yyMatch")
	switch {
	case isTyped(tag) && tag.Type == "string":
		before, after = append(before, result+" := "+match), append(after, own+" = "+result)
	case isTyped(tag):
		before, after = append(before, "var "+result+" "+tag.Type), append(after, own+" = "+result)
	case tag.Type == "string":
		before = append(before, own+" = "+match)
	case tag.Type != "":
		before = append(before, p.sprintf("%s = yyNoValue.%s", own, tag.Member))
	}

	effect := lexcode.Effect{Calls: true}
	returned := p.names.Of("yyCode")
	for _, name := range named {
		switch variable := "yy" + strings.TrimPrefix(strings.TrimPrefix(name, p.names.Prefix()), "yy"); {
		case slices.ContainsFunc(p.Go.Params, func(param spec.Param) bool { return param.Name == name }):
			before, p.params = append(before, p.sprintf("%s := yyScan.yyParams.%[1]s; _ = %[1]s", name)), true
		case variable == "yytext":
			before = append(before, fmt.Sprintf("%s := %s; _ = %[1]s", name, match))
		case variable == "yyerr":
			before = append(before, "var "+name+" error")
			after = append(after, p.sprintf("if %s != nil { yyScan.ErrorAt(yyScan.yyStart, %[1]s) }", name))
		case variable == "yycode":
			before, returned, effect.Steers = append(before, name+" := "+returned), name, true
		case variable == "yyscan":
			before, effect.Steers = append(before, p.sprintf("%s := yyScan; _ = %[1]s", name)), true
		case variable == "yylval":
			before = append(before, p.sprintf("%s := yyLval; _ = %[1]s", name))
		}
	}
	p.config.Hooks = p.config.Hooks || effect.Steers

	method := p.names.Of(fmt.Sprint("yyAction", len(p.methods)+1))
	body := jen.Block(quoted(trimmed(spec.Code{Text: text, Pos: action.Pos})))
	if mayLeave {
		body = jen.Switch().Block(jen.Case(jen.True()).Block(body))
	}
	declaration := jen.Func().Params(p.id("yyScan").Op("*").Add(p.id("yyScanner"))).Id(method).
		Params(p.id("yyLval").Op("*").Add(p.id("yySymType")), jen.Id(match).String(), p.id("yyCode").Int()).Int().
		Block(slices.Concat(statements(before), []jen.Code{body}, statements(after), []jen.Code{jen.Return(jen.Id(returned))})...)
	formatted, err := layout.Format(draft(declaration), draftClause, 0, p.options.GrammarPath)
	if p.methods = append(p.methods, formatted); err != nil && p.err == nil {
		p.err = p.badGo(action.Pos, err)
	}

	effect.Locates = slices.ContainsFunc(action.Refs, func(r spec.Ref) bool { return r.Kind == spec.ResultLocation })
	statement := "s." + method + "(lval, text[start:i], code)"
	if effect.Steers {
		statement = "code = " + statement
	}
	effect.Statements = []string{statement}
	p.calls[action] = effect
	return effect
}

// namesIn returns the lexerNames and the parameters that code mentions, in order.
func (p *lexerPlan) namesIn(code string, at spec.Pos) (named []string, mayLeave bool) {
	body, err := effects.Parse(code)
	if err != nil {
		p.err = p.badGo(at, err)
		return nil, false
	}
	effects.Uses(body, func(name string) bool {
		rest, hasPrefix := strings.CutPrefix(name, p.names.Prefix())
		return slices.Contains(lexerNames, name) || hasPrefix && slices.Contains(lexerNames, "yy"+rest) ||
			slices.ContainsFunc(p.Go.Params, func(param spec.Param) bool { return param.Name == name })
	}, func(use effects.Use) { named = append(named, use.Variable) })
	slices.Sort(named)
	return slices.Compact(named), effects.MayLeave(body)
}

// addFeatures adds the switches of the driver that depend on the lexer, which may be nil.
func (p *lexerPlan) addFeatures(features driver.Features) {
	has := p != nil
	features[driver.Scanner] = has
	features[driver.DirectScan] = has && !p.values.swapsLexer
	features[driver.ScannerParams] = has && p.params
	features[driver.Modes] = has && p.config.Modes
	features[driver.Hooks] = has && p.config.Hooks
	features[driver.Memo] = has && p.code.Memo
	features[driver.Classes] = has && p.code.Classes
	features[driver.Keywords] = has && p.code.Keywords
}

// declarations returns the rest of what runtime/samplescanner.go stands in for.
func (p *lexerPlan) declarations() (declarations []jen.Code) {
	var fields []jen.Code
	for _, code := range p.Lexer.State {
		fields = append(fields, quoted(trimmed(code)))
	}
	if p.params {
		params, names := p.parameters()
		fields = append(fields, p.id("yyParams").Struct(params...))
		declarations = append(declarations, jen.Func().Params(p.id("yyScan").Op("*").Add(p.id("yyScannerState"))).Add(p.id("yySetParams")).
			Params(append([]jen.Code{jen.Id("_").Int()}, params...)...).
			Block(p.id("yyScan").Dot(p.names.Of("yyParams")).Op("=").Struct(params...).Values(names...)))
	}
	if p.config.Modes {
		declarations = append(declarations, jen.Var().Add(p.id("yyModeNames")).Op("=").Index(jen.Op("...")).String().ValuesFunc(func(names *jen.Group) {
			for _, mode := range p.Lexer.Modes {
				names.Lit(mode)
			}
		}))
	}
	return append([]jen.Code{jen.Type().Add(p.id("yyScannerState")).Struct(fields...)}, declarations...)
}

// write adds the lexer to the output.
func (p *lexerPlan) write(out *output) {
	declarations := p.declarations()
	state, err := layout.Format(draft(declarations[0]), draftClause, 0, p.options.GrammarPath)
	if len(declarations) > 1 {
		out.generated(p.render(declarations[1:]...))
	}
	out.fromGrammar(append([][]byte{state}, p.methods...), err)
	out.generated([]byte(p.code.Text), nil)
}
